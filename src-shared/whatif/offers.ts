/** Offers one side's plan to another, so that no side looks worse only because its search was unlucky. */
import { createChecker, scoredIfValid } from '../check';
import { followPlan } from '../engine/follow';
import { compareObjectives, tieWidth } from '../model/goal';
import { isPlanned, PLAN_FORMAT, PLAN_VERSION } from '../model/plan';
import type { Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';

/** Makes any plan into one for a scenario, or gives none. The result claims no proof. */
export interface Adapter {
  /** The plan with its times as they are, where it is valid so. */
  asItStands(plan: Plan): Plan | undefined;
  /** That, or the plan's order with new times, whichever is better. */
  atItsBest(plan: Plan): Plan | undefined;
}

/** Negative where `a` is the better plan, and 0 for a tie. Any plan beats none. */
export function comparePlans(a: Plan | undefined, b: Plan | undefined): number {
  const [hasA, hasB] = [a && isPlanned(a), b && isPlanned(b)];
  if (a && b && hasA && hasB) return compareObjectives(a.objective, b.objective);
  return Number(Boolean(hasB)) - Number(Boolean(hasA));
}

export function planAdapter(scenario: Scenario): Adapter {
  const check = createChecker(scenario);
  const known = new WeakMap<Plan['bookings'], Plan | undefined>();
  const asItStands = ({ bookings, quote, method }: Plan): Plan | undefined => {
    const head = { format: PLAN_FORMAT, version: PLAN_VERSION, status: 'feasible' } as const;
    const bare: Plan = { ...head, method, objective: [], bookings, ...(scenario.goal?.quote && { quote }) };
    return scoredIfValid(check, bare);
  };
  const atItsBest = (plan: Plan): Plan | undefined => {
    if (!isPlanned(plan)) return undefined;
    if (!known.has(plan.bookings)) {
      const kept = asItStands(plan);
      const followed = followPlan(scenario, plan);
      const isBetter = isPlanned(followed) && comparePlans(followed, kept) < 0;
      const { bound, details, ...retimed } = followed;
      known.set(plan.bookings, isBetter ? { ...retimed, status: 'feasible', method: plan.method } : kept);
    }
    return known.get(plan.bookings);
  };
  return { asItStands, atItsBest };
}

/** `chosen`, with all that `other`, a plan of the same scenario, has proven about it. */
export function withProofs(chosen: Plan, other: Plan | undefined): Plan {
  if (!other || !isPlanned(other) || !isPlanned(chosen) || chosen.status === 'optimal') return chosen;
  const [value] = chosen.objective;
  if (other.status === 'optimal' && comparePlans(chosen, other) === 0) {
    return { ...chosen, status: 'optimal', bound: value, method: other.method, details: other.details };
  }
  const bounds = [chosen.bound, other.bound].filter((bound) => typeof bound === 'number');
  if (bounds.length === 0) return chosen;
  const bound = Math.min(value, Math.max(...bounds));
  const meetsBound = chosen.objective.length === 1 && value - bound <= tieWidth(value);
  return { ...chosen, bound, ...(meetsBound && { status: 'optimal' }) };
}
