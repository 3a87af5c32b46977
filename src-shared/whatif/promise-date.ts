/** When can we promise this order? */
import { breakDown, completion } from '../check';
import type { Replay } from '../check';
import { clockText, EPS, nowOf } from '../model/clock';
import { isPlanned } from '../model/plan';
import type { Booking, Plan } from '../model/plan';
import type { Job, Measure, Scenario, Term } from '../model/scenario';
import { eligibility, lotMinutes } from '../model/steps';
import { customers, freeName } from '../shop/places';
import { planSides } from './contest';
import type { ContestOptions, Outcome, Run } from './contest';
import { planAdapter } from './offers';

export interface Payer {
  job: Job;
  /** Minutes past both its due date and its present plan. */
  delay: number;
  becomesLate: boolean;
}

export interface Offer extends Outcome {
  /** When the order is finished. */
  end: number;
  /** The order, due at that moment. */
  order: Job;
  payers: Payer[];
  /** Whether no plan can finish it sooner on these terms. */
  isProven: boolean;
  /** Whether the plan keeps all of the base's goal, so that the shop can take it as it is. */
  isReady: boolean;
}

export interface PromiseAnswer {
  /** The earliest date that makes no other job later than its due date or its present plan. */
  harmless: Offer | undefined;
  jumpingTheQueue: Offer | undefined;
}

const HALVINGS = 3;

/** These go by due dates, which the question moves. Holding every job to its date takes their place. */
const BY_DUE_DATES: Measure[] = [
  'maxLateness',
  'lateJobs',
  'totalTardiness',
  'weightedTardiness',
  'earlinessTardiness',
  'quoteCost',
];

/** The present plan with the order's steps slipped in from `at` on. Only the order of its bookings counts. */
function withOrderAt(base: Scenario, plan: Plan, order: Job, at: number, turn: number): Plan {
  const machinesFor = eligibility(base.machines);
  let start = at;
  const added = order.steps.flatMap((step, index): Booking[] => {
    const able = [...machinesFor(step)];
    if (able.length === 0) return [];
    const [machine, option] = able[turn % able.length];
    const booking = {
      machine,
      job: order.id,
      step: index,
      start,
      end: start + lotMinutes(option, order.quantity),
    };
    start = booking.end + (step.lag ?? 0);
    return [{ kind: 'work', ...booking }];
  });
  return { ...plan, bookings: [...plan.bookings, ...added] };
}

function payersIn(present: Replay, after: Replay): Payer[] {
  const payers: Payer[] = [];
  for (const [id, route] of present.jobs) {
    const [was, is] = [completion(route), completion(after.jobs.get(id))];
    if (was === undefined || is === undefined) continue;
    const delay = is - Math.max(was, route.due ?? was);
    const becomesLate = route.due !== undefined && was <= route.due + EPS;
    if (delay > EPS) payers.push({ job: route.job, delay, becomesLate });
  }
  return payers.sort((a, b) => b.delay - a.delay);
}

/** The base with the order in it, and every other job due at its due date or its present end, whichever is later. */
function asking(present: Replay, order: Job, minimize: Term[][]): Scenario {
  const { scenario } = present.shop;
  const jobs = scenario.jobs.map((job) => {
    const route = present.jobs.get(job.id);
    const end = completion(route);
    return end === undefined ? job : { ...job, due: Math.max(end, route?.due ?? end) };
  });
  const limits = scenario.goal?.limits?.filter(({ measure }) => !BY_DUE_DATES.includes(measure));
  return { ...scenario, jobs: [...jobs, order], goal: { minimize, limits } };
}

function offerOf(
  present: Replay,
  order: Job,
  { scenario: asked, plan }: Outcome,
  isProven: boolean,
): Offer | undefined {
  if (!plan || !isPlanned(plan)) return undefined;
  const base = present.shop.scenario;
  const after = breakDown(asked, plan);
  const end = completion(after.jobs.get(order.id)) ?? nowOf(base);
  const dated = { ...order, due: clockText(base.start, Math.ceil(end - EPS)) };
  const scenario = { ...base, jobs: [...base.jobs, dated] };
  const ready = planAdapter(scenario).asItStands(plan);
  const payers = payersIn(present, after);
  return {
    scenario,
    plan: ready ?? plan,
    leftIdle: false,
    end,
    order: dated,
    payers,
    isProven,
    isReady: ready !== undefined,
  };
}

/** `plan` is the base's present plan, and `order` a job that the base does not have. */
export function promiseDate(
  base: Scenario,
  plan: Plan,
  order: Job,
  options: ContestOptions,
): Run<PromiseAnswer> {
  const present = breakDown(base, plan);
  // A customer of its own lets the goal speak of the order alone.
  const customer = freeName('New order', customers(base));
  const tagged = { ...order, due: undefined, customer };
  const harm: Term[] = [{ measure: 'totalTardiness' }];
  const soon: Term[] = [{ measure: 'makespan', customer }];
  let running: Run<Outcome[]> | undefined;
  let stopped = false;
  const stage = (number: number, scenarios: Scenario[], startFrom: Plan[]): Promise<Outcome[]> => {
    const onProgress: ContestOptions['onProgress'] = (outcomes, share) =>
      options.onProgress?.(outcomes, (number + share) / (1 + HALVINGS));
    running = planSides(scenarios, { ...options, startFrom, onProgress });
    return running.done;
  };

  async function answer(): Promise<PromiseAnswer> {
    const now = nowOf(base);
    const last = plan.bookings.reduce((latest, { end }) => Math.max(latest, end), now) + 1;
    const starts = [1, 0, 0.2, 0.4, 0.6, 0.8].map((share, turn) =>
      withOrderAt(base, plan, order, now + share * (last - now), turn),
    );
    const sides = await stage(
      0,
      [asking(present, tagged, [harm, soon]), asking(present, tagged, [soon, harm])],
      starts,
    );
    const [gentle, jumpingTheQueue] = sides.map((side) =>
      offerOf(present, order, side, side.plan?.status === 'optimal'),
    );
    let harmless = gentle?.payers.length === 0 ? gentle : undefined;

    // A search that may never harm a job rarely finds its way to an earlier date. One that is given the date
    // and must mend the harm does, so the dates between the two answers are tried by halving.
    const known = sides.flatMap((side) => side.plan ?? []);
    let missed = jumpingTheQueue?.end ?? now;
    for (let round = 1; round <= HALVINGS && harmless && !harmless.isProven && !stopped; round++) {
      if (harmless.end - missed < 1) break;
      const due: number = (missed + harmless.end) / 2;
      const [tried] = await stage(round, [asking(present, { ...tagged, due }, [harm, soon])], known);
      if (tried.plan) known.push(tried.plan);
      const offer = offerOf(present, order, tried, false);
      if (offer?.payers.length === 0 && offer.end < harmless.end) harmless = offer;
      if (harmless.end > due) missed = due;
    }
    const isSoonest = harmless && (!jumpingTheQueue || harmless.end < jumpingTheQueue.end);
    return { harmless, jumpingTheQueue: isSoonest ? harmless : jumpingTheQueue };
  }

  const stop = (): void => {
    stopped = true;
    running?.stop();
  };
  return { done: answer(), stop };
}
