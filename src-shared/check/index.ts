/** Judges a plan from scratch. It shares no arithmetic with the engine, so that it can catch the engine's errors. */
import { goalLevels } from '../model/goal';
import { isPlanned, type Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { BOOKING_RULES } from './booking-rules';
import type { Fault, Rule } from './faults';
import { brokenLimits, brokenQuote, falseClaims } from './goal-rules';
import { JOB_RULES } from './job-rules';
import { MACHINE_RULES } from './machine-rules';
import { type Scores, scorePlan } from './measures';
import { type Replay, replayPlan } from './replay';
import { indexShop } from './shop';
import { SHOP_RULES } from './shop-rules';

export type { Entry, MaintenanceEntry, SetupEntry, WorkEntry } from './entries';
export type { Fault } from './faults';
export type { WorkingHours } from './hours';
export type { Measures } from './measures';
export { completion, type JobRoute, type MachineQueue, type Replay, workOf } from './replay';
export { type MachineHours, machineHours } from './shop';
export type { Stretch } from './stretches';

const RULES: Record<string, Rule> = { ...BOOKING_RULES, ...MACHINE_RULES, ...JOB_RULES, ...SHOP_RULES };

export interface Verdict extends Scores {
  /** Empty for a valid plan. */
  faults: Fault[];
  /** The value of each level of the goal, from the bookings. */
  objective: number[];
}

/** Prepares a validated scenario once, for judging any number of plans. */
export function createChecker(scenario: Scenario): (plan: Plan) => Verdict {
  const shop = indexShop(scenario);
  const levels = goalLevels(scenario);
  return (plan) => {
    const replay = replayPlan(shop, plan);
    const scores = scorePlan(replay);
    const objective = levels.map((level) =>
      level.reduce((sum, term) => sum + (term.weight ?? 1) * scores.valueOf(term), 0),
    );
    const faults: Fault[] = [];
    if (isPlanned(plan)) {
      for (const [rule, apply] of Object.entries(RULES)) {
        apply(replay, (breach) => faults.push({ rule, ...breach }));
      }
      faults.push(...brokenQuote(scenario.goal, plan), ...brokenLimits(scenario.goal, scores));
    }
    // The objective of broken bookings means little, so the plan's own figures are judged last.
    return { ...scores, objective, faults: faults.length > 0 ? faults : falseClaims(plan, objective) };
  };
}

export function checkPlan(scenario: Scenario, plan: Plan): Verdict {
  return createChecker(scenario)(plan);
}

/** The plan with its true objective, where its bookings keep every rule. What it claims is not judged. */
export function scoredIfValid(check: (plan: Plan) => Verdict, plan: Plan): Plan | undefined {
  const { faults, objective } = check(plan);
  const isValid = faults.every(({ rule }) => rule === 'claims') && objective.every(Number.isFinite);
  return isValid ? { ...plan, objective } : undefined;
}

/**
 * Every booking with its minutes, wear, rank, cycle, run and family, by machine and by job. For views: it judges
 * nothing, and lists bookings that no longer fit the scenario under `strays`.
 */
export function breakDown(scenario: Scenario, plan: Plan): Replay {
  return replayPlan(indexShop(scenario), plan);
}
