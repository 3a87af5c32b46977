import { totalLength } from '../../src-shared/check/stretches';
import { minutesAfter } from '../../src-shared/model/clock';
import { SET_UP_ORDER } from '../../src-shared/planning/remainder';
import { stepTitle } from '../../src-shared/planning/step-ref';
import {
  formatClockSpan,
  formatDue,
  formatDuration,
  formatMoment,
  formatNumber,
  formatPercent,
} from '../../src-shared/report/format';
import type { Bar, GanttChart, Hit, Row, TimeWindow } from '../../src-shared/report/gantt';
import type { ChartJob } from '../../src-shared/report/gantt/chart';

export interface Description {
  title: string;
  facts: [label: string, value: string][];
}

type Fact = [label: string, value: string | undefined | false];

export function description(title: string, facts: Fact[]): Description {
  return {
    title,
    facts: facts.flatMap(([label, value]) => (value ? [[label, value] as [string, string]] : [])),
  };
}

function span(chart: GanttChart, { from, to }: TimeWindow): Fact[] {
  return [
    ['Starts', formatMoment(chart.start, from)],
    ['Ends', formatMoment(chart.start, to)],
  ];
}

/** "2 h late" or "3 d 4 h to spare". */
export function describeMargin({
  due,
  end,
  punctuality,
}: Pick<ChartJob, 'due' | 'end' | 'punctuality'>): string | undefined {
  if (due === undefined) return undefined;
  return punctuality === 'late'
    ? `${formatClockSpan(end - due)} late`
    : `${formatClockSpan(due - end)} to spare`;
}

const HOLDS = {
  running: 'Running',
  pinned: 'Pinned',
  frozen: 'Order frozen',
  late: undefined,
  due: undefined,
};

export function describeBar(chart: GanttChart, bar: Bar): Description {
  const owner = chart.jobs.get(bar.job);
  const job = owner?.job;
  const step = job?.steps[bar.step];
  const { worked, unattended } = bar.stretches();
  const placed: Fact[] = [
    ['Machine', bar.machine],
    ...span(chart, bar),
    ['Takes', formatDuration(totalLength(worked))],
    ['Unattended', unattended.length > 0 && formatDuration(totalLength(unattended))],
    ['Crew', bar.crew],
    [
      'Held',
      bar.sign === 'frozen' && step?.pin?.order === SET_UP_ORDER
        ? 'The machine is set up for it'
        : bar.sign && HOLDS[bar.sign],
    ],
  ];
  if (bar.kind === 'maintenance')
    return description('Maintenance', [...placed, ['Before', `Job ${bar.job}`]]);
  const family: Fact = ['Family', step?.family ?? job?.family];
  if (bar.kind === 'setup') return description(`Setup for job ${bar.job}`, [...placed, family]);
  return description(job?.name ? `Job ${bar.job} · ${job.name}` : `Job ${bar.job}`, [
    [
      'Step',
      job && job.steps.length > 1 && `${stepTitle(job, bar.step)} (${bar.step + 1} of ${job.steps.length})`,
    ],
    ...placed,
    ['Quantity', job?.quantity !== undefined && formatNumber(job.quantity, 2)],
    ['Done', !!step?.progress && formatPercent(step.progress)],
    family,
    ['Customer', job?.customer],
    ['Job due', owner?.due !== undefined && formatDue(chart.start, owner.due)],
    ['Job ends', owner && describeMargin(owner)],
  ]);
}

/** What there is to say about a place on the chart: its bar, a crew's load or a machine's downtime. */
export function describeHit(chart: GanttChart, { bar, row, moment }: Hit): Description | undefined {
  if (bar) return describeBar(chart, bar);
  const covers = ({ from, to }: TimeWindow): boolean => from <= moment && moment < to;
  const load = row.crew?.load.find(covers);
  if (load && row.crew)
    return description(`${row.label}: ${load.busy} of ${row.crew.size} busy`, span(chart, load));
  const down = row.downtime
    ?.map(({ from, to, reason }) => ({
      from: minutesAfter(chart.start, from),
      to: minutesAfter(chart.start, to),
      reason,
    }))
    .find(covers);
  return down && description(`${row.label} is down`, [['Reason', down.reason], ...span(chart, down)]);
}

/** A row's name in full, which its label may have cut short. */
export function describeRow(row: Row | undefined): Description | undefined {
  return row && description(row.note ? `${row.label} · ${row.note}` : row.label, []);
}

/** For a screen reader. */
export function asSentence({ title, facts }: Description): string {
  return [title, ...facts.map(([label, value]) => `${label}: ${value}`)].join('. ');
}
