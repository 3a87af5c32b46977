import { nowOf } from '../model/clock';
import type { Job, Option, Scenario, Step } from '../model/scenario';
import { isFinished, withLotScaled } from '../model/steps';
import { formatNumber } from '../report/format';
import { changed, momentAt, refuse, withPin, type Edit, type Planned } from './edit';
import { followAroundPins } from './follow';
import { madeWhole } from './remainder';
import { visitsByMachine, withVisits, type Visit } from './step-ref';

export interface Split {
  job: string;
  /** The pieces that stay in the first lot, which keeps the job's id. */
  quantity: number;
  /** Times that are stated for the whole lot are shared by quantity. Otherwise each lot takes all of them. */
  shareLotTimes: boolean;
}

/** "417/2", or "417/3" where that is taken. */
export function nextLotId(scenario: Scenario, job: Job): string {
  const taken = new Set(scenario.jobs.map(({ id }) => id));
  let number = 2;
  while (taken.has(`${job.splitFrom ?? job.id}/${number}`)) number++;
  return `${job.splitFrom ?? job.id}/${number}`;
}

/** A time beside a time for each piece is a fixed part, and a subcontractor takes as long for half a lot. */
export function hasLotTime({ machines }: Scenario, option: Option): boolean {
  const isOutside = machines.some(
    ({ id, workCenter, unlimited }) => unlimited && [id, workCenter].includes(option.on),
  );
  return !isOutside && (option.timeByRank !== undefined || (!!option.time && !option.timePerPiece));
}

function withShare(scenario: Scenario, step: Step, share: number): Step {
  const options = step.options.map((option) =>
    hasLotTime(scenario, option) ? withLotScaled(option, share) : option,
  );
  return { ...step, options };
}

/** The pieces that are made go to the first lot, and the machine goes on with whichever lot comes next. */
function splitStep(step: Step, whole: number, first: number): [Step, Step] {
  if (isFinished(step)) return [step, step];
  const made = (step.progress ?? 0) * whole;
  if (made >= first - 1e-9) {
    const progress = Math.max(0, made - first) / (whole - first) || undefined;
    return [
      changed(madeWhole(step), { progress: 1, runningOn: undefined, pin: undefined }),
      changed(step, { progress }),
    ];
  }
  const waiting = changed(madeWhole(step), { progress: undefined, runningOn: undefined });
  return [
    changed(step, { progress: made / first || undefined }),
    withPin(waiting, { start: undefined, maintenance: undefined }),
  ];
}

/** A step that the split has finished still owes its lag to the next. */
function withLagsKept(scenario: Scenario, before: Job, steps: Step[]): Step[] {
  return steps.map((step, index) => {
    const lag =
      index > 0 &&
      isFinished(steps[index - 1]) &&
      !isFinished(before.steps[index - 1]) &&
      steps[index - 1].lag;
    return lag && step.notBefore === undefined
      ? { ...step, notBefore: momentAt(scenario, nowOf(scenario) + lag) }
      : step;
  });
}

/** Each step of the second lot comes straight after the same step of the first. */
function visitsOfBoth(visit: Visit, first: Job, second: Job): Visit[] {
  const { work } = visit;
  if (work.job !== first.id) return [visit];
  const rest = { ...work, job: second.id };
  if (isFinished(first.steps[work.step])) return [{ maintenance: visit.maintenance, work: rest }];
  const middle = (work.start + work.end) / 2;
  return [{ ...visit, work: { ...work, end: middle } }, { work: { ...rest, start: middle } }];
}

export function splitLot({ scenario, plan }: Planned, split: Split): Edit {
  const job = scenario.jobs.find(({ id }) => id === split.job);
  if (!job) return refuse(`There is no job ${split.job}.`);
  const whole = job.quantity ?? 1;
  if (!(split.quantity > 0 && split.quantity < whole)) {
    return refuse(`Job ${job.id} has a quantity of ${formatNumber(whole, 2)}. Each lot must get some of it.`);
  }
  const parts = job.steps.map((step) => splitStep(step, whole, split.quantity));
  const lot = (side: 0 | 1, quantity: number): Job => {
    const steps = parts.map((both) =>
      split.shareLotTimes ? withShare(scenario, both[side], quantity / whole) : both[side],
    );
    return { ...job, quantity, steps: withLagsKept(scenario, job, steps) };
  };
  const first = lot(0, split.quantity);
  const second = {
    ...lot(1, whole - split.quantity),
    id: nextLotId(scenario, job),
    splitFrom: job.splitFrom ?? job.id,
  };
  const jobs = scenario.jobs.flatMap((each) => {
    if (each === job) return [first, second];
    return each.after?.includes(job.id) ? { ...each, after: [...each.after, second.id] } : each;
  });
  const visits = visitsByMachine(plan);
  for (const [machine, queue] of visits)
    visits.set(
      machine,
      queue.flatMap((visit) => visitsOfBoth(visit, first, second)),
    );
  return followAroundPins({ scenario: { ...scenario, jobs }, plan: withVisits(plan, visits) });
}
