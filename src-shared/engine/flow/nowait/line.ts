import { usesAny } from '../../../timeline/features';
import type { Problem } from '../../../timeline/problem';
import { grainOf } from '../../grain';
import type { Work } from '../../method';
import { Pace } from '../../pace';
import { completionGoalOf, type CompletionGoal } from '../goal';
import { flowShopOf, type FlowShop } from '../shop';

/** The table of delays grows with the square of the jobs. */
const MOST_JOBS = 2000;

/** A flow shop in which no job waits between machines. */
export interface NoWaitShop extends FlowShop {
  goal: CompletionGoal;
  /** No job can overtake, so a plan is an order of the jobs. */
  isOrdered: boolean;
}

export function noWaitShopOf(problem: Problem): NoWaitShop | undefined {
  const goal = usesAny(problem, 'noWait') ? completionGoalOf(problem) : undefined;
  const shop = goal && flowShopOf(problem, 'noWait', 'setups', 'limits');
  if (!goal || !shop || shop.jobs > MOST_JOBS || problem.jobs.noWait.includes(0)) return undefined;
  // Only a job that takes no time on two machines in a row can slip past another.
  const slips = shop.time.some(
    (time, step) => step % shop.stages > 0 && time === 0 && shop.time[step - 1] === 0,
  );
  return { ...shop, goal, isOrdered: !slips || usesAny(problem, 'sameOrder') };
}

/** Without waiting, the time from one job's completion to the next depends on those two alone. Times count from `now`. */
export class Line {
  /** What the last `time` left. */
  makespan = 0;
  total = 0;

  /** `delays` is at `before * jobs + job`, with the row `jobs` for the start. */
  constructor(
    readonly jobs: number,
    readonly delays: Float64Array,
    readonly unit: number,
  ) {}

  time(order: Int32Array): this {
    const { jobs, delays } = this;
    let end = 0;
    let total = 0;
    for (let position = 0, before = jobs; position < jobs; before = order[position++]) {
      end += delays[before * jobs + order[position]];
      total += end;
    }
    this.makespan = end;
    this.total = total;
    return this;
  }
}

export function* lineOf({ jobs, stages, time, setup }: FlowShop): Work<Line> {
  // By step: how long before its job's completion it ends. The start is one more job, of no length.
  const tails = new Float64Array((jobs + 1) * stages);
  for (let step = jobs * stages - 1; step >= 0; step--) {
    if ((step + 1) % stages > 0) tails[step] = tails[step + 1] + time[step + 1];
  }
  const delays = new Float64Array((jobs + 1) * jobs);
  const pace = new Pace();
  for (let before = 0; before <= jobs; before++) {
    for (let job = 0; job < jobs; job++) {
      let delay = 0;
      for (let stage = 0, step = job * stages; stage < stages; stage++, step++) {
        delay = Math.max(delay, setup[step] + time[step] + tails[step] - tails[before * stages + stage]);
      }
      delays[before * jobs + job] = delay;
    }
    if (pace.spend(2 * jobs * stages)) yield;
  }
  return new Line(jobs, delays, grainOf([...time, ...setup]));
}
