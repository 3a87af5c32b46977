/** Planned sides as one table, for the screen, the PDF, the workbook and the command line. */
import { breakDown } from '../check';
import type { Measures, Replay } from '../check';
import { scorePlan, type Scores } from '../check/measures';
import { breathe } from '../engine/breathe';
import { minutesAfter, nowOf } from '../model/clock';
import { goalLevels } from '../model/goal';
import { isPlanned } from '../model/plan';
import type { Plan } from '../model/plan';
import type { Measure, Scenario, Term } from '../model/scenario';
import { lostToWear } from '../report/cycles';
import { describeLevel, formatClockSpan, formatDuration, formatMoment, formatNumber } from '../report/format';
import type { Outcome } from './contest';
import { jobChanges, judge, movedSteps } from './differences';
import type { JobChange, Judgement } from './differences';
import { COST_NAMES, costs, overtimeMinutes } from './money';
import type { CostKind } from './money';
import type { Rates } from './schema';

export type Unit = 'moment' | 'minutes' | 'count' | 'number' | 'money';

export interface Row {
  label: string;
  unit: Unit;
  /** Whether it is a level of the base's goal. */
  isGoal: boolean;
  /** By side. A moment is in minutes after the base's start. */
  values: (number | undefined)[];
}

export interface ComparedSide extends Outcome {
  name: string;
  replay: Replay | undefined;
  measures: Measures | undefined;
  /** Against the base. The base has none. */
  judgement: Judgement | undefined;
  jobs: JobChange[];
  moved: Set<string>;
}

export interface Comparison {
  start: string;
  currency: string;
  sides: ComparedSide[];
  rows: Row[];
}

const ALWAYS_SHOWN: Measure[] = [
  'lateJobs',
  'totalTardiness',
  'maxLateness',
  'makespan',
  'setupTime',
  'maintenances',
];

export function unitOf(level: Term[]): Unit {
  const [{ measure, weight = 1 }] = level;
  if (level.length > 1 || weight !== 1 || measure === 'quoteCost') return 'number';
  if (measure === 'makespan') return 'moment';
  return measure === 'lateJobs' || measure === 'maintenances' ? 'count' : 'minutes';
}

type Differences = Pick<ComparedSide, 'jobs' | 'moved'>;

interface Figures {
  base: Scenario;
  replay: Replay;
  scores: Scores;
  overtime: number;
  /** From the base's plan, as it was when last compared. */
  differences?: Differences & { from: Replay };
}

/** A base's bookings outlive many what-ifs, whose figures must not pile up with them. */
const MOST_SHARING = 7;

/** Results come in one side at a time, and the others' figures need not be worked out again. */
const known = new WeakMap<Plan['bookings'], Figures[]>();

function figuresOf(base: Scenario, { scenario, plan }: Outcome): Figures | undefined {
  if (!plan || !isPlanned(plan)) return undefined;
  // Sides may share their bookings. Figures against an earlier base are dropped.
  const sharing = known.get(plan.bookings)?.filter((each) => each.base === base) ?? [];
  const before = sharing.find(
    ({ replay }) => replay.shop.scenario === scenario && replay.plan.quote === plan.quote,
  );
  if (before) return before;
  const replay = breakDown(scenario, plan);
  const figures = { base, replay, scores: scorePlan(replay), overtime: overtimeMinutes(base, replay) };
  known.set(plan.bookings, [...sharing.slice(-MOST_SHARING), figures]);
  return figures;
}

function differencesOf(base: Figures | undefined, side: Figures | undefined): Differences {
  if (!base || !side || base === side) return { jobs: [], moved: new Set() };
  const [from, to] = [base.replay, side.replay];
  if (side.differences?.from !== from)
    side.differences = { from, jobs: jobChanges(from, to), moved: movedSteps(from, to) };
  const { jobs, moved } = side.differences;
  return { jobs, moved };
}

/** Does the slow part of `compareOutcomes` in advance, a side at a time, so that a window stays alive meanwhile. */
export async function prepareComparison(outcomes: Outcome[]): Promise<void> {
  const [base] = outcomes;
  for (const outcome of outcomes) {
    await breathe();
    const figures = figuresOf(base.scenario, outcome);
    await breathe();
    differencesOf(figuresOf(base.scenario, base), figures);
  }
}

function rowsOf(scenarios: Scenario[], figures: (Figures | undefined)[], rates: Rates): Row[] {
  const row = (label: string, unit: Unit, value: (of: Figures) => number, isGoal = false): Row => ({
    label,
    unit,
    isGoal,
    values: figures.map((each) => each && value(each)),
  });
  const [base] = scenarios;
  const levelRow = (level: Term[], isGoal = false): Row => {
    const unit = unitOf(level);
    const value = ({ scores, replay }: Figures): number =>
      level.reduce((sum, term) => sum + (term.weight ?? 1) * scores.valueOf(term), 0) +
      (unit === 'moment' ? minutesAfter(base.start, replay.shop.scenario.start) : 0);
    return row(describeLevel(level), unit, value, isGoal);
  };
  const lost = ({ replay }: Figures): number =>
    replay.entries.reduce((sum, entry) => sum + (entry.kind === 'work' ? lostToWear(entry) : 0), 0);
  const measured = [
    ...goalLevels(base).map((level) => levelRow(level, true)),
    ...[
      ...ALWAYS_SHOWN.map((measure) => levelRow([{ measure }])),
      ...scenarios.flatMap(goalLevels).map((level) => levelRow(level)),
      row('Time lost to wear', 'minutes', lost),
      row('Overtime worked', 'minutes', ({ overtime }) => overtime),
    ].filter(({ values }) => values.some((value = 0) => value > 1e-6)),
  ].filter(({ label }, index, all) => all.findIndex((other) => other.label === label) === index);

  const priced = (Object.keys(COST_NAMES) as CostKind[]).filter((kind) => rates[kind] !== undefined);
  const cost = (kinds: CostKind[]) => (of: Figures) =>
    kinds.reduce((sum, kind) => sum + (costs(rates, of.scores.measures, of.overtime).get(kind) ?? 0), 0);
  return [
    ...measured,
    ...priced.map((kind) => row(COST_NAMES[kind], 'money', cost([kind]))),
    ...(priced.length > 1 ? [row('Total cost', 'money', cost(priced))] : []),
  ];
}

/** Sets the outcomes beside the first of them, the base. */
export function compareOutcomes(names: string[], outcomes: Outcome[], rates: Rates = {}): Comparison {
  const [base] = outcomes;
  const figures = outcomes.map((outcome) => figuresOf(base.scenario, outcome));
  const sides = outcomes.map((outcome, index): ComparedSide => ({
    ...outcome,
    name: names[index],
    replay: figures[index]?.replay,
    measures: figures[index]?.scores.measures,
    judgement: index > 0 && outcome.plan && base.plan ? judge(base, outcome) : undefined,
    ...differencesOf(figures[0], figures[index]),
  }));
  const scenarios = outcomes.map(({ scenario }) => scenario);
  return {
    start: base.scenario.start,
    currency: rates.currency ?? '',
    sides,
    rows: rowsOf(scenarios, figures, rates),
  };
}

/** The stretch of time that holds every side's plan, in minutes after the base's start. */
export function commonWindow({ start, sides }: Comparison): { from: number; to: number } {
  const spans = sides.map(({ scenario, measures }) => {
    const shift = minutesAfter(start, scenario.start);
    return { from: shift + nowOf(scenario), to: shift + (measures?.makespan ?? 0) };
  });
  const from = Math.min(...spans.map((span) => span.from));
  return { from, to: Math.max(from + 60, ...spans.map((span) => span.to)) };
}

type Context = Pick<Comparison, 'start' | 'currency'>;

export function formatValue({ start, currency }: Context, unit: Unit, value: number | undefined): string {
  if (value === undefined) return '–';
  if (unit === 'moment') return formatMoment(start, value);
  if (unit === 'minutes') return formatDuration(value);
  return unit === 'money' ? `${formatNumber(value)} ${currency}`.trim() : formatNumber(value, 2);
}

/** A side's value less the base's, or none where they are equal. Less is better in every row. */
export function differenceOf({ values }: Row, side: number): number | undefined {
  const [before, after] = [values[0], values[side]];
  if (before === undefined || after === undefined) return undefined;
  return Math.abs(after - before) <= 1e-6 + 1e-9 * Math.abs(before) ? undefined : after - before;
}

/** "+2 h 10 min" or "−3". */
export function formatDifference(context: Context, unit: Unit, difference: number): string {
  const size = Math.abs(difference);
  return `${difference < 0 ? '−' : '+'}${unit === 'moment' ? formatClockSpan(size) : formatValue(context, unit, size)}`;
}

/** "3 h late", "20 min early" or "no due date". */
export function formatLateness(lateness: number | undefined): string {
  if (lateness === undefined) return 'no due date';
  return lateness > 1e-6
    ? `${formatClockSpan(lateness)} late`
    : `${formatClockSpan(Math.abs(lateness))} early`;
}

export const LEFT_IDLE = 'The extra capacity does not help here, so the plan leaves it idle.';
