import { z } from 'zod';
import { clockMinutes, WEEKDAYS } from './clock';
import { list } from './list';

export const SCENARIO_FORMAT = 'shopwright-scenario';
export const SCENARIO_VERSION = 1;

/** JavaScript reserves this key, so the schema drops it from `extra`. */
export const UNUSABLE_NOTE_NAME = '__proto__';

export const JOB_MEASURES = [
  'makespan',
  'totalCompletion',
  'weightedCompletion',
  'totalWaiting',
  'maxLateness',
  'lateJobs',
  'totalTardiness',
  'weightedTardiness',
  'earlinessTardiness',
  'quoteCost',
] as const;
export const SHOP_MEASURES = [
  'machineLoad',
  'completionSpread',
  'startSpread',
  'setupTime',
  'maintenances',
] as const;
export const MEASURES = [...JOB_MEASURES, ...SHOP_MEASURES] as const;
export type Measure = (typeof MEASURES)[number];

const id = z.string().min(1);
const amount = z.number().min(0);
const count = z.int().min(0);
const amounts = list(amount).min(1);
const growth = z.number().gt(-1);
const clock = z
  .string()
  .refine((text) => !Number.isNaN(clockMinutes(text)), 'is no date and time like 2027-01-05T14:00');
const moment = z.union([z.number(), clock]);
const timeOfDay = z.string().regex(/^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/, 'is no time of day like 06:00');

const span = z.object({ from: moment, to: moment, reason: z.string().optional() });

const shift = z.object({
  name: z.string().optional(),
  days: list(z.enum(WEEKDAYS)),
  from: timeOfDay,
  to: timeOfDay,
});

const calendar = z.object({ id, shifts: list(shift), closed: list(z.iso.date()).optional() });

const wear = z.object({
  curve: z.enum(['power', 'linear', 'geometric', 'table']),
  rate: z.number().optional(),
  factors: amounts.optional(),
  per: z.enum(['job', 'piece']).optional(),
});

const learning = z.object({
  byPosition: z.number().optional(),
  byExperience: z.number().optional(),
  byRun: z.number().optional(),
  withinRun: z.number().optional(),
});

const maintenance = z.object({
  time: z.union([amount, amounts]),
  share: amount.optional(),
  maxJobs: z.int().min(1).optional(),
  maxWork: amount.optional(),
  maxPieces: amount.optional(),
  count: count.optional(),
  cycleFactors: amounts.optional(),
  calendar: id.optional(),
  crew: id.optional(),
});

const machine = z.object({
  id,
  workCenter: id.optional(),
  line: id.optional(),
  speed: z.number().positive().optional(),
  calendar: id.optional(),
  downtime: list(span).optional(),
  overtime: list(span).optional(),
  unlimited: z.boolean().optional(),
  growth: growth.optional(),
  wear: wear.optional(),
  learning: learning.optional(),
  maintenance: maintenance.optional(),
  setupCrew: id.optional(),
  family: id.optional(),
  jobsSinceMaintenance: count.optional(),
  workSinceMaintenance: amount.optional(),
  piecesSinceMaintenance: amount.optional(),
  jobsDone: count.optional(),
  maintenancesDone: count.optional(),
});

const option = z.object({
  on: id,
  time: amount.optional(),
  timePerPiece: amount.optional(),
  timeByRank: amounts.optional(),
  setup: amount.optional(),
  growth: growth.optional(),
  wearRate: z.number().optional(),
  maintenanceShare: z.union([amount, amounts]).optional(),
  crew: id.optional(),
  /**
   * While `now` lies within the step's setup or work, these three fields state only what is left of it, and their
   * whole values are kept here. No effect on the plan.
   */
  whole: z
    .object({ setup: amount.optional(), growth: growth.optional(), wearRate: z.number().optional() })
    .optional(),
});

const pin = z.object({
  machine: id,
  start: moment.optional(),
  order: z.number().optional(),
  /** True demands a maintenance just before the step, false forbids one. */
  maintenance: z.boolean().optional(),
});

const step = z.object({
  /** Its number in the job list, such as "0020", where that is not simply its place in the job. */
  number: z.string().optional(),
  name: z.string().optional(),
  options: list(option).min(1),
  lag: amount.optional(),
  maxLag: amount.optional(),
  pin: pin.optional(),
  progress: z.number().min(0).max(1).optional(),
  family: id.optional(),
  notBefore: moment.optional(),
  noPause: z.boolean().optional(),
  unattended: z.boolean().optional(),
  runningOn: id.optional(),
  extra: z.record(z.string(), z.string()).optional(),
});

const job = z.object({
  id,
  name: z.string().optional(),
  quantity: amount.optional(),
  family: id.optional(),
  customer: z.string().optional(),
  release: moment.optional(),
  due: moment.optional(),
  weight: amount.optional(),
  earlyWeight: amount.optional(),
  anyOrder: z.boolean().optional(),
  noWait: z.boolean().optional(),
  after: list(id).optional(),
  /** The job that this lot was split from. No effect on the plan. */
  splitFrom: id.optional(),
  steps: list(step),
  extra: z.record(z.string(), z.string()).optional(),
});

const family = z.object({ id, setup: amount.optional(), setupGrowth: growth.optional() });
const changeover = z.object({ on: id.optional(), from: id.optional(), to: id, time: amount });
const crew = z.object({ id, size: z.int().min(1) });

const rules = z.object({
  sameOrder: z.boolean().optional(),
  keepFamiliesTogether: z.boolean().optional(),
  noHolding: z.boolean().optional(),
});

const term = z.object({
  measure: z.enum(MEASURES),
  weight: amount.optional(),
  customer: z.string().optional(),
});
const limit = z.object({ measure: z.enum(MEASURES), customer: z.string().optional(), max: z.number() });

const quoteTerms = z.object({
  basis: z.enum(['lastStep', 'allSteps']),
  combine: z.enum(['sum', 'max']),
  window: z.boolean().optional(),
  earlyCost: amount,
  lateCost: amount,
  allowanceCost: amount,
  windowCost: amount.optional(),
});

const goal = z.object({
  minimize: list(list(term).min(1)).min(1).optional(),
  limits: list(limit).optional(),
  quote: quoteTerms.optional(),
});

export const scenarioSchema = z.object({
  format: z.literal(SCENARIO_FORMAT),
  version: z.literal(SCENARIO_VERSION),
  name: z.string().optional(),
  start: clock,
  now: moment.optional(),
  calendars: list(calendar).optional(),
  machines: list(machine),
  crews: list(crew).optional(),
  families: list(family).optional(),
  changeovers: list(changeover).optional(),
  jobs: list(job),
  rules: rules.optional(),
  goal: goal.optional(),
});

export type Scenario = z.infer<typeof scenarioSchema>;
export type Span = z.infer<typeof span>;
export type Shift = z.infer<typeof shift>;
export type Calendar = z.infer<typeof calendar>;
export type Wear = z.infer<typeof wear>;
export type Learning = z.infer<typeof learning>;
export type Maintenance = z.infer<typeof maintenance>;
export type Machine = z.infer<typeof machine>;
export type Option = z.infer<typeof option>;
export type Pin = z.infer<typeof pin>;
export type Step = z.infer<typeof step>;
export type Job = z.infer<typeof job>;
export type Family = z.infer<typeof family>;
export type Changeover = z.infer<typeof changeover>;
export type Crew = z.infer<typeof crew>;
export type Rules = z.infer<typeof rules>;
export type Term = z.infer<typeof term>;
export type Limit = z.infer<typeof limit>;
export type QuoteTerms = z.infer<typeof quoteTerms>;
export type Goal = z.infer<typeof goal>;
