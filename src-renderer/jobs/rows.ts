import { fold } from '../../src-shared/import/values/words';
import type { Job } from '../../src-shared/model/scenario';
import { formatCount } from '../../src-shared/report/format';
import { editShop } from '../store/edits';
import { notify } from '../store/notify';
import { Refused, type GridColumn, type Line } from './columns';
import type { Spot } from './edits';

/** One line of the grid: one machine of one step of one job. */
export interface Row extends Line {
  spot: Spot;
  /** What a paste or the Delete key has put into its cells. */
  typed?: [GridColumn, string][];
}

/** Whether an earlier line of the job or step already shows this column's value. */
export function isRepeat({ spot: { step, option } }: Row, { level }: GridColumn): boolean {
  return (level === 'job' && step + option > 0) || (level === 'step' && option > 0);
}

function searchText({ id, name, customer, family, extra, steps }: Job): string {
  const ofSteps = steps.flatMap((step) => [
    step.name,
    step.family,
    ...step.options.map(({ on }) => on),
    ...Object.values(step.extra ?? {}),
  ]);
  return fold([id, name, customer, family, ...Object.values(extra ?? {}), ...ofSteps].join('\n'));
}

/** The lines of the jobs that hold every word searched for. */
export function rowsOf(jobs: Job[], search: string): Row[] {
  const words = fold(search).split(/\s+/).filter(Boolean);
  return jobs.flatMap((job, jobIndex): Row[] => {
    const text = words.length > 0 ? searchText(job) : '';
    if (!words.every((word) => text.includes(word))) return [];
    if (job.steps.length === 0) return [{ job, spot: { job: jobIndex, step: 0, option: 0 } }];
    return job.steps.flatMap((step, stepIndex) =>
      step.options.map((option, optionIndex) => ({
        job,
        step,
        option,
        spot: { job: jobIndex, step: stepIndex, option: optionIndex },
      })),
    );
  });
}

/** Writes what was typed into these rows, as one step of undo. What will not do is left as it was, and reported. */
export function writeRows(rows: Row[], start: string): void {
  const refusals: string[] = [];
  const ids = new Set(rows.map(({ job }) => job.id));
  editShop(ids.size === 1 ? `Change job ${rows[0].job.id}` : 'Change jobs', (scenario, draft) => {
    for (const row of rows) {
      const job = scenario.jobs.at(row.spot.job);
      const step = job?.steps.at(row.spot.step) ?? { options: [] };
      const option = step.options.at(row.spot.option) ?? { on: '' };
      for (const [column, typed] of row.typed ?? []) {
        const text = typed.trim();
        // A job's own cells repeat on each of its lines, and an unchanged copy must not undo a changed one.
        if (!job || text === column.text(row, start)) continue;
        // In a pasted block, the blanks below a job's first line only mean "the same".
        if (text === '' && rows.length > 1 && isRepeat(row, column)) continue;
        try {
          column.write({ job, step, option }, text, draft);
        } catch (error) {
          if (!(error instanceof Refused)) throw error;
          refusals.push(
            `Job ${row.job.id}, ${column.title}: ${text && `"${text}" was not taken. `}${error.message}`,
          );
        }
      }
    }
  });
  if (refusals.length === 0) return;
  const [first, ...others] = refusals;
  const more = formatCount(
    others.length,
    'more cell was left as it was',
    'more cells were left as they were',
  );
  notify(others.length > 0 ? `${first} ${more}.` : first);
}
