import type { Problem } from '../../timeline/problem';
import type { Random } from '../random';

/**
 * A dispatch rule, as the weights of one priority index after the "apparent tardiness cost with setups".
 * The classic rules are points in this space, and the search tunes it for the shop at hand.
 */
export interface DispatchRule {
  /** Exponents of the job's weight, of the step's time and of the job's work left. */
  weight: number;
  stepTime: number;
  workLeft: number;
  /** What an average step's time of slack, of setup, of waiting for the job, and of unattended night is worth. */
  slack: number;
  setup: number;
  idle: number;
  night: number;
  /** How many times its work a job's remaining steps are expected to take. */
  lead: number;
  /** How much more a setup weighs than work when the machine is chosen. */
  machineSetup: number;
  /** How much it counts that a long step gets a fresh tool, and how readily a machine is maintained. */
  wear: number;
  upkeep: number;
  /** What the outlook's saving counts for, and its exponent of the step's time. It needs an outlook. */
  saving: number;
  savingTime: number;
  /** For how many average steps a step that is passed over is taken to wait. */
  passedOver: number;
}

export const NEUTRAL: DispatchRule = {
  weight: 0,
  stepTime: 0,
  workLeft: 0,
  slack: 0,
  setup: 0,
  idle: 50,
  night: 1,
  lead: 2,
  machineSetup: 0,
  wear: 0,
  upkeep: 1,
  saving: 0,
  savingTime: 0,
  passedOver: 0,
};

/** Takes the step that would lose most by waiting, when all machine time has its price. */
export const PRICED_RULE: DispatchRule = {
  ...NEUTRAL,
  saving: 1,
  savingTime: -0.2,
  passedOver: 5,
  setup: 0.6,
  idle: 20,
  night: 0.6,
  machineSetup: 2,
  wear: 1,
  upkeep: 0.85,
};

export const DISPATCH_RULES = {
  'apparent tardiness cost': {
    ...NEUTRAL,
    weight: 1,
    stepTime: -0.3,
    workLeft: -0.7,
    slack: 0.1,
    setup: 4,
    idle: 5,
    lead: 3,
    machineSetup: 1,
  },
  'earliest due date': { ...NEUTRAL, slack: 0.1, lead: 0 },
  'least slack': { ...NEUTRAL, slack: 0.1, setup: 0.5, lead: 1 },
  'weighted shortest first': { ...NEUTRAL, weight: 1, stepTime: -0.3, workLeft: -0.7, setup: 2, idle: 5 },
  'most work left': { ...NEUTRAL, workLeft: 1, stepTime: -0.1, setup: 2, idle: 5, machineSetup: 1 },
  'least changeover': { ...NEUTRAL, slack: 0.01, setup: 30, idle: 5, machineSetup: 3 },
} satisfies Record<string, DispatchRule>;

/** The classic rules, the one that best suits the goal first. */
export function rulesFor({ goal }: Problem): DispatchRule[] {
  const measure = goal.levels[0][0]?.measure;
  const suited = new Map<string | undefined, keyof typeof DISPATCH_RULES>([
    ['makespan', 'most work left'],
    ['maxLateness', 'least slack'],
    ['setupTime', 'least changeover'],
    ['totalCompletion', 'weighted shortest first'],
    ['weightedCompletion', 'weighted shortest first'],
  ]);
  return [
    ...new Set([
      DISPATCH_RULES[suited.get(measure) ?? 'apparent tardiness cost'],
      ...Object.values(DISPATCH_RULES),
    ]),
  ];
}

/** A rule near another. */
export function varied(rule: DispatchRule, random: Random): DispatchRule {
  const result = { ...rule };
  const jitter = (): number => random.next() - random.next();
  for (const key of ['weight', 'stepTime', 'workLeft'] as const)
    if (random.chance(0.35)) result[key] += 0.6 * jitter();
  for (const key of ['slack', 'setup', 'idle', 'night', 'lead', 'machineSetup', 'wear'] as const) {
    if (random.chance(0.35))
      result[key] = Math.max(result[key], key === 'slack' ? 0.002 : 0.2) * Math.exp(1.2 * jitter());
  }
  if (random.chance(0.2)) result.upkeep *= Math.exp(0.5 * jitter());
  if (rule.saving === 0) return result;
  // The outlook already holds what weight, time and slack say.
  const { weight, stepTime, workLeft, slack, lead } = rule;
  const savingTime = rule.savingTime + (random.chance(0.35) ? 0.3 * jitter() : 0);
  const passedOver = rule.passedOver * (random.chance(0.35) ? Math.exp(0.7 * jitter()) : 1);
  return { ...result, weight, stepTime, workLeft, slack, lead, savingTime, passedOver };
}
