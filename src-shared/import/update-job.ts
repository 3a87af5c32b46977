/** Lays a job of today's list over the same job of the scenario. */
import type { Job, Option, Step } from '../model/scenario';
import { stepNumber } from '../model/steps';
import type { Field } from './fields';
import { compareStepNumbers } from './jobs/route';

/** For each property, the columns that can state it. Without one of them, the planner's own value stays. */
type Sources<Item> = { [Key in keyof Item]?: Field[] };

const JOB_SOURCES: Sources<Job> = {
  name: ['name'],
  quantity: ['quantity'],
  family: ['family'],
  customer: ['customer'],
  release: ['release'],
  due: ['due'],
  weight: ['weight'],
  earlyWeight: ['earlyWeight'],
  anyOrder: ['anyOrder'],
  noWait: ['noWait'],
  after: ['after'],
};

const STEP_SOURCES: Sources<Step> = {
  name: ['stepName'],
  lag: ['lag'],
  maxLag: ['maxLag'],
  progress: ['done', 'left', 'progress', 'finished'],
  family: ['stepFamily'],
  notBefore: ['notBefore'],
  noPause: ['noPause'],
  unattended: ['unattended'],
  runningOn: ['runningOn'],
  pin: [],
};

const OPTION_SOURCES: Sources<Option> = {
  setup: ['setup', 'machineSetup'],
  timeByRank: ['timeByRank'],
  growth: ['growth'],
  wearRate: ['wearRate'],
  maintenanceShare: ['maintenanceShare'],
  crew: ['crew'],
};

function overlay<Item extends object>(
  old: Item | undefined,
  fresh: Item,
  sources: Sources<Item>,
  fields: ReadonlySet<Field>,
): Item {
  const merged = { ...fresh };
  for (const key of Object.keys(sources) as (keyof Item)[]) {
    if (old?.[key] !== undefined && !sources[key]?.some((field) => fields.has(field)))
      merged[key] ??= old[key];
  }
  return merged;
}

/** For each fresh step the old one that it continues. Lists drop their finished steps, so places do not tell. */
export function matchSteps(old: Step[], fresh: Step[], byNumber: boolean): (Step | undefined)[] {
  const free = new Set(old);
  const matches: (Step | undefined)[] = fresh.map(() => undefined);
  const sameNumber = (a: Step, b: Step): boolean =>
    compareStepNumbers(stepNumber(a, old.indexOf(a)), stepNumber(b, fresh.indexOf(b))) === 0;
  const sharesMachine = (a: Step, b: Step): boolean =>
    a.options.some(({ on }) => b.options.some((option) => option.on === on));
  const sameName = (a: Step, b: Step): boolean => a.name !== undefined && a.name === b.name;
  const tests: ((a: Step, b: Step) => boolean)[] = [
    (a, b) => byNumber && sameNumber(a, b) && (sharesMachine(a, b) || a.number !== undefined),
    sameName,
    (a, b) =>
      sharesMachine(a, b) &&
      (a.number === undefined || b.number === undefined || a.options[0].time === b.options[0].time),
    (a, b) => old.length === fresh.length && old.indexOf(a) === fresh.indexOf(b) && a.number === b.number,
  ];
  for (const test of tests) {
    for (let index = fresh.length - 1; index >= 0; index--) {
      const match = matches[index] ?? [...free].findLast((step) => test(step, fresh[index]));
      matches[index] = match;
      if (match) free.delete(match);
    }
  }
  return matches;
}

/** An option that states only what is left of a step under way stays so, until the list moves the step on. */
function updateOption(
  old: Option | undefined,
  fresh: Option,
  isWhereItWas: boolean,
  fields: ReadonlySet<Field>,
): Option {
  if (!old?.whole) return overlay(old, fresh, OPTION_SOURCES, fields);
  const { whole, setup, growth, wearRate, ...rest } = old;
  const merged = overlay({ ...rest, ...whole }, fresh, OPTION_SOURCES, fields);
  return isWhereItWas ? { ...merged, whole, setup, growth, wearRate } : merged;
}

export function updateJob(old: Job, fresh: Job, fields: ReadonlySet<Field>): Job {
  const matches = matchSteps(old.steps, fresh.steps, fields.has('step'));
  const steps = fresh.steps.map((step, index) => {
    const before = matches[index];
    const merged = overlay(before, step, STEP_SOURCES, fields);
    const isWhereItWas = merged.progress === before?.progress;
    const options = step.options.map((option) =>
      updateOption(
        before?.options.find(({ on }) => on === option.on),
        option,
        isWhereItWas,
        fields,
      ),
    );
    return { ...merged, options };
  });
  return { ...overlay(old, fresh, JOB_SOURCES, fields), steps };
}
