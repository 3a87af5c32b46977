/** An import and an update in a planner's words. */
import type { Totals } from '../import/totals';
import { type Update } from '../import/update';
import { matchSteps } from '../import/update-job';
import { minutesAfter, type Moment } from '../model/clock';
import { same } from '../model/same';
import type { Job, Step } from '../model/scenario';
import { lotMinutes, stepNumber } from '../model/steps';
import { formatCount, formatDue, formatDuration, formatMoment, formatNumber, formatPercent } from './format';

/** "4 jobs, 9 steps, 47 hours", with setups. */
export function describeTotals({ jobs, steps, work, setup }: Totals): string {
  const hours = (work + setup) / 60;
  const time = hours < 10 ? formatDuration(work + setup) : formatCount(Math.round(hours), 'hour');
  return `${formatCount(jobs, 'job')}, ${formatCount(steps, 'step')}, ${time}`;
}

export function describeUpdate({ added, changed, gone, unchanged }: Update): string {
  const counts = { new: added.length, changed: changed.length, gone: gone.length, unchanged };
  return Object.entries(counts)
    .map(([word, count]) => `${formatNumber(count)} ${word}`)
    .join(', ');
}

export function describeDue(start: string, due: Moment): string {
  return formatDue(start, minutesAfter(start, due));
}

type Aspects<Item> = Record<string, (item: Item, job: Job) => string | undefined>;

const STEP_ASPECTS: Aspects<Step> = {
  machine: ({ options }) => options.map(({ on }) => on).join(' or '),
  time: ({ options }, { quantity }) =>
    [...new Set(options.map((option) => formatDuration(lotMinutes(option, quantity))))].join(' or '),
  setup: ({ options }) => [...new Set(options.map(({ setup = 0 }) => formatDuration(setup)))].join(' or '),
  done: ({ progress = 0 }) => formatPercent(progress),
};

function differences<Item>(aspects: Aspects<Item>, before: [Item, Job], after: [Item, Job]): string[] {
  return Object.entries(aspects).flatMap(([name, show]) => {
    const [old = 'none', fresh = 'none'] = [show(...before), show(...after)];
    return old === fresh ? [] : `${name} ${old} → ${fresh}`;
  });
}

/** What changed in a job, such as "quantity 40 → 60". */
export function describeChanges(start: string, before: Job, after: Job): string[] {
  const aspects: Aspects<Job> = {
    quantity: ({ quantity }) => (quantity === undefined ? undefined : formatNumber(quantity, 3)),
    due: ({ due }) => (due === undefined ? undefined : describeDue(start, due)),
    'earliest start': ({ release }) =>
      release === undefined ? undefined : formatMoment(start, minutesAfter(start, release)),
    family: ({ family }) => family,
    customer: ({ customer }) => customer,
    description: ({ name }) => name,
  };
  const matches = matchSteps(before.steps, after.steps, true);
  const changes = [
    ...differences(aspects, [before, before], [after, after]),
    ...before.steps.flatMap((step, index) =>
      matches.includes(step) ? [] : `step ${stepNumber(step, index)} is gone`,
    ),
    ...after.steps.flatMap((step, index) => {
      const [old, title] = [matches[index], `step ${stepNumber(step, index)}`];
      return old
        ? differences(STEP_ASPECTS, [old, before], [step, after]).map((change) => `${title} ${change}`)
        : `${title} is new`;
    }),
  ];
  return changes.length > 0 ? changes : [same(before.extra, after.extra) ? 'other details' : 'notes'];
}
