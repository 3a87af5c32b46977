/** How one planned side differs from the base. */
import { completion, workOf } from '../check';
import type { Replay } from '../check';
import { EPS, minutesAfter, slack } from '../model/clock';
import { goalLevels, tieWidth } from '../model/goal';
import { isPlanned } from '../model/plan';
import type { Plan } from '../model/plan';
import { same } from '../model/same';
import type { Job } from '../model/scenario';
import { stepKey } from '../planning/step-ref';
import type { Outcome } from './contest';
import { comparePlans } from './offers';

export interface JobChange {
  job: Job;
  change:
    'becomes late' | 'becomes on time' | 'later still' | 'less late' | 'new and late' | 'new and on time';
  /** Minutes past its due date, or before it where negative. */
  latenessBefore: number | undefined;
  lateness: number | undefined;
  /** When it is finished on this side, in minutes after that side's start. */
  end: number;
}

const SEVERITY: JobChange['change'][] = [
  'new and late',
  'new and on time',
  'becomes late',
  'becomes on time',
  'later still',
  'less late',
];

function kindOf(before: number, after: number): JobChange['change'] | undefined {
  if (before <= EPS) return after > EPS ? 'becomes late' : undefined;
  if (after <= EPS) return 'becomes on time';
  return Math.abs(after - before) <= slack(before) ? undefined : after > before ? 'later still' : 'less late';
}

/** The jobs that are new, or whose lateness differs from the base's, the most telling first. */
export function jobChanges(base: Replay, side: Replay): JobChange[] {
  const changes: JobChange[] = [];
  for (const [id, route] of side.jobs) {
    const end = completion(route);
    if (end === undefined) continue;
    const was = base.jobs.get(id);
    const endBefore = completion(was);
    const lateness = route.due === undefined ? undefined : end - route.due;
    const latenessBefore =
      was?.due === undefined || endBefore === undefined ? undefined : endBefore - was.due;
    const asNew = (lateness ?? 0) > EPS ? 'new and late' : 'new and on time';
    const change = was ? kindOf(latenessBefore ?? 0, lateness ?? 0) : asNew;
    if (change) changes.push({ job: route.job, change, latenessBefore, lateness, end });
  }
  const size = (each: JobChange): number => Math.abs((each.lateness ?? 0) - (each.latenessBefore ?? 0));
  return changes.sort((a, b) => SEVERITY.indexOf(a.change) - SEVERITY.indexOf(b.change) || size(b) - size(a));
}

/** The steps, by `stepKey`, whose work is new, on another machine or at another time. */
export function movedSteps(base: Replay, side: Replay): Set<string> {
  const offset = minutesAfter(base.shop.scenario.start, side.shop.scenario.start);
  const moved = new Set<string>();
  for (const { work } of side.jobs.values()) {
    for (const { booking } of work) {
      const was = workOf(base, booking)?.booking;
      const stays = (before: number, after: number): boolean =>
        Math.abs(after + offset - before) <= slack(before);
      if (
        was?.machine !== booking.machine ||
        !stays(was.start, booking.start) ||
        !stays(was.end, booking.end)
      ) {
        moved.add(stepKey(booking));
      }
    }
  }
  return moved;
}

export interface Judgement {
  /** On the goal. `other goal` where the two sides do not share one. */
  result: 'better' | 'worse' | 'same' | 'other goal' | 'no plan';
  /** `exact`: both plans are proven best. `direction`: no plan of the worse side can reach the better one. */
  proof: 'exact' | 'direction' | 'none';
}

function cannotReach(worse: Plan, better: Plan): boolean {
  if (worse.status === 'optimal' || worse.status === 'infeasible') return true;
  const [value] = better.objective;
  return typeof worse.bound === 'number' && worse.bound > value + tieWidth(value);
}

/** Whether the side is better than the base, and how sure that is. */
export function judge(base: Outcome, side: Outcome): Judgement {
  const [before, after] = [base.plan, side.plan];
  if (!before || !after || !isPlanned(after)) {
    return { result: 'no plan', proof: after?.status === 'infeasible' ? 'exact' : 'none' };
  }
  const goalOf = ({ scenario }: Outcome): unknown => [goalLevels(scenario), scenario.goal?.quote];
  const isExact = before.status === 'optimal' && after.status === 'optimal';
  if (!same(goalOf(base), goalOf(side))) return { result: 'other goal', proof: isExact ? 'exact' : 'none' };
  const order = comparePlans(after, before);
  if (order === 0) return { result: 'same', proof: isExact || before === after ? 'exact' : 'none' };
  const isSure = order < 0 ? cannotReach(before, after) : cannotReach(after, before);
  return { result: order < 0 ? 'better' : 'worse', proof: isExact ? 'exact' : isSure ? 'direction' : 'none' };
}

const RESULTS: Record<Judgement['result'], string> = {
  better: 'Better',
  worse: 'Worse',
  same: 'No difference',
  'other goal': 'Another goal',
  'no plan': 'No plan',
};

/** "Worse (proven)", "Better (best found)". */
export function describeJudgement({ result, proof }: Judgement): string {
  const sureness = { exact: 'proven', direction: 'proven, but not by how much', none: 'best found' }[proof];
  return result === 'no plan' && proof === 'none' ? 'No plan found' : `${RESULTS[result]} (${sureness})`;
}
