import type { Step } from '../../model/scenario';
import { quoted } from '../findings';
import type { StepRow } from './steps';

/** Compares step numbers as people do: 9 before 20 before 100, "0010" the same as "10", "1.2" before "1.10", and "10" before "10A". */
export function compareStepNumbers(a: string, b: string): number {
  const [left, right] = [a, b].map(
    (text) =>
      text
        .toLowerCase()
        .replace(/[.,]0+$/, '')
        .match(/\d+|[^\d\s.,]+/g) ?? [],
  );
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const [x, y] = [left[index], right[index]];
    const difference = Number(x) - Number(y);
    if (difference) return difference;
    if (Number.isNaN(difference) && x !== y) return x < y ? -1 : 1;
  }
  return left.length - right.length;
}

/** Adds a row's machines to a step that an earlier row began. */
function addAlternative(first: StepRow, other: StepRow, job: string): void {
  const { cells, row, slot, step } = other;
  const which = `step ${step.number} of job ${quoted(job)}`;
  const twice = step.options.find(({ on }) => first.step.options.some((option) => option.on === on));
  if (twice)
    return cells.fault(
      row,
      slot.step,
      `${which} is already on ${quoted(twice.on)} in row ${first.row + 1}. Renumber the step, or leave one row out.`,
    );
  if (step.name && first.step.name && step.name !== first.step.name) {
    cells.note(slot.step, `${which} has two names, and its rows were read as alternatives of one step.`);
  }
  cells.note(
    slot.step,
    'rows of one job with the same number were read as a choice of machines for one step.',
    'column',
  );
  const { options, progress, ...rest } = first.step;
  const stated = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
  const furthest = Math.max(progress ?? 0, step.progress ?? 0) || undefined;
  first.step = { ...step, ...stated, progress: furthest, options: [...options, ...step.options] };
}

/** A job's rows as its steps: in the order of their numbers, or of the rows where there are none. */
export function routeOf(job: string, rows: StepRow[]): Step[] {
  if (rows.every(({ step }) => step.number === undefined)) return rows.map(({ step }) => step);
  for (const { cells, row, slot, step } of rows) {
    if (step.number === undefined)
      cells.fault(
        row,
        slot.step,
        'the step has no number. Give it its own, or that of the step to which it is an alternative.',
      );
  }
  const compare = (a: StepRow, b: StepRow): number =>
    compareStepNumbers(a.step.number ?? '', b.step.number ?? '');
  const route: StepRow[] = [];
  for (const next of rows.toSorted(compare)) {
    const last = route.at(-1);
    if (last && next.step.number !== undefined && compare(last, next) === 0) addAlternative(last, next, job);
    else route.push(next);
  }
  return route.map(({ step }, index) => ({
    ...step,
    number: step.number === String(index + 1) ? undefined : step.number,
  }));
}
