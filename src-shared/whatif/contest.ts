/** Plans several scenarios so that their differences come from the scenarios and not from luck. */
import { breathe } from '../engine/breathe';
import type { PlanListener, SolveRequest } from '../engine/request';
import { isPlanned } from '../model/plan';
import type { Plan } from '../model/plan';
import { same } from '../model/same';
import type { Scenario } from '../model/scenario';
import { allSteps } from '../shop/places';
import { onlyAddsCapacity } from './capacity';
import { comparePlans, planAdapter, withProofs } from './offers';
import type { Adapter } from './offers';

export type Solver = (request: SolveRequest, onPlan?: PlanListener) => { done: Promise<Plan>; stop(): void };

/** What each side gets, in all. */
export type Effort = { seconds: number } | { iterations: number };

export interface Outcome {
  /** The scenario that the plan belongs to. */
  scenario: Scenario;
  /** None until the side has been planned. */
  plan: Plan | undefined;
  /** Using the side's extra capacity gave no plan as good as leaving it idle, so this is the plan without it. */
  leftIdle: boolean;
}

export interface ContestOptions {
  solve: Solver;
  effort: Effort;
  seed?: number;
  /** Plans for every side to start from, the base's first. They need not be valid. */
  startFrom?: Plan[];
  /** Called as results come in, with the share of the work that is done. */
  onProgress?: (outcomes: Outcome[], share: number) => void;
}

export interface Run<Result> {
  /** After `stop` it gives the best so far. */
  done: Promise<Result>;
  stop(): void;
}

/** A short round puts a result on every side. In a small shop, plans are exchanged after each round. */
const ROUNDS = [0.1, 0.5, 0.4];
const LONGEST_FIRST_ROUND = 0.3;
/** In a longer row of sides, such as a sweep, each hears only from the first and from its neighbours. */
const ALL_HEAR_ALL = 7;
/** Passes over the sides end by themselves, since each needs a strict gain. This only bounds their time. */
const MOST_PASSES = 8;
/** Timing a longer plan again would make the window stutter, so the solvers do it. */
const MOST_STEPS_IN_PROCESS = 1000;

interface Side {
  scenario: Scenario;
  adapt: Adapter;
  plan: Plan | undefined;
  neighbours: Side[];
  /** The sides that this one only adds capacity to. */
  smaller: Side[];
}

function isSettled({ plan }: Side): boolean {
  return plan?.status === 'optimal' || plan?.status === 'infeasible';
}

/** Takes a plan where it is better, or on a tie where `winsTies`. Returns whether it was better. */
function consider(side: Side, plan: Plan | undefined, winsTies = false): boolean {
  if (!plan) return false;
  const held = side.plan;
  const order = comparePlans(plan, held);
  const isNews = !held || (held.status === 'unknown' && !isPlanned(plan));
  const takes = order < 0 || isNews || (order === 0 && winsTies && isPlanned(plan));
  side.plan = takes || !held ? withProofs(plan, held) : withProofs(held, plan);
  return order < 0;
}

function outcomeOf(side: Side): Outcome {
  let best = side;
  for (const other of side.smaller) if (comparePlans(other.plan, best.plan) < 0) best = other;
  if (best === side || !best.plan) return { scenario: side.scenario, plan: side.plan, leftIdle: false };
  // The proofs of the smaller shop say nothing of the larger, unless that one's search is finished too.
  const { bound, details, ...unproven } = best.plan;
  const plan: Plan = isSettled(side) ? best.plan : { ...unproven, status: 'feasible' };
  return { scenario: best.scenario, plan, leftIdle: true };
}

/** One side for each scenario. Equal scenarios share theirs, so they cannot differ. */
async function lineUp(scenarios: Scenario[]): Promise<Side[]> {
  const sides: Side[] = [];
  for (const scenario of scenarios) {
    const twin = sides.find((side) => same({ ...side.scenario, name: '' }, { ...scenario, name: '' }));
    sides.push(
      twin ?? { scenario, adapt: planAdapter(scenario), plan: undefined, neighbours: [], smaller: [] },
    );
  }
  const distinct = [...new Set(sides)];
  for (const [index, side] of distinct.entries()) {
    const others = distinct.filter((other) => other !== side);
    const near = [distinct[0], distinct[index - 1], distinct[index + 1]];
    side.neighbours = others.filter((other) => distinct.length <= ALL_HEAR_ALL || near.includes(other));
    side.smaller = others.filter((other) => onlyAddsCapacity(other.scenario, side.scenario));
    await breathe();
  }
  return sides;
}

/** Among equally good plans a side keeps the base's, so that only what had to move has moved. */
async function followBase([{ plan }, ...others]: Side[]): Promise<void> {
  for (const side of others) {
    if (plan) consider(side, side.adapt.atItsBest(plan), true);
    await breathe();
  }
}

/** Offers every side the plans of its neighbours until none gains any more. */
async function exchange(sides: Side[]): Promise<void> {
  for (let pass = 0, gained = true; gained && pass < MOST_PASSES; pass++) {
    gained = false;
    for (const side of sides) {
      for (const { plan } of isSettled(side) ? [] : side.neighbours) {
        if (plan && consider(side, side.adapt.atItsBest(plan))) gained = true;
        await breathe();
      }
    }
  }
  await followBase(sides);
}

function effortOf(effort: Effort, round: number): Effort {
  if ('iterations' in effort) return { iterations: Math.ceil(effort.iterations * ROUNDS[round]) };
  const seconds = effort.seconds * ROUNDS[round];
  const spare = Math.max(0, effort.seconds * ROUNDS[0] - LONGEST_FIRST_ROUND);
  return { seconds: seconds + [-spare, spare, 0][round] };
}

/**
 * Plans each scenario with the same effort. The first is the base. Every side starts from the base's plan and
 * is offered the plans of the others, equal scenarios get the same plan, and a scenario that only adds capacity
 * to another never comes out worse than that one.
 */
export function planSides(scenarios: Scenario[], options: ContestOptions): Run<Outcome[]> {
  const { solve, effort, seed = 1, startFrom = [], onProgress } = options;
  const running = new Set<{ stop(): void }>();
  let stopped = false;
  const stop = (): void => {
    stopped = true;
    for (const run of running) run.stop();
  };

  async function contest(): Promise<Outcome[]> {
    const lined = await lineUp(scenarios);
    const sides = [...new Set(lined)];
    const [base] = sides;
    const isLarge = allSteps(base.scenario).length > MOST_STEPS_IN_PROCESS;
    let share = 0;
    const report = (): void => onProgress?.(lined.map(outcomeOf), Math.min(1, share));

    let turn = Promise.resolve();
    /** The solver's plan for a side, never worse than any of `plans` that is valid there. */
    const ask = async (
      side: Side,
      work: Effort,
      round: number,
      plans: (Plan | undefined)[],
    ): Promise<Plan | undefined> => {
      // Sending a large shop with its plans takes a while, so requests leave one by one.
      await (turn = turn.then(breathe));
      if (stopped) return undefined;
      const from = [...new Set(plans)].filter((plan) => plan !== undefined).filter(isPlanned);
      const run = solve({
        scenario: side.scenario,
        ...work,
        seed: seed + round,
        threads: 1,
        startFrom: from,
      });
      running.add(run);
      const plan = await run.done.finally(() => running.delete(run));
      return stopped && !isPlanned(plan) ? undefined : plan;
    };
    const heardBy = (side: Side): (Plan | undefined)[] => [
      base.plan,
      side.plan,
      ...side.neighbours.map(({ plan }) => plan),
    ];

    const search = async (side: Side, round: number): Promise<void> => {
      // Large plans are slow to send and to time again, so the neighbours' wait for the last exchange.
      const heard = isLarge ? [base.plan, side.plan] : heardBy(side);
      const plans = [...heard, ...(round === 0 ? startFrom : [])];
      if (!isSettled(side)) consider(side, await ask(side, effortOf(effort, round), round, plans));
      share += ROUNDS[round] / sides.length;
      report();
    };

    /** The base hears last, and then all hear the base. */
    const exchangeInSolvers = async (): Promise<void> => {
      for (const hearing of [[base], sides.slice(1)]) {
        const open = hearing.filter((side) => !isSettled(side));
        const plans = await Promise.all(open.map((side) => ask(side, { iterations: 1 }, 0, heardBy(side))));
        open.forEach((side, index) => consider(side, plans[index], true));
      }
    };

    if (startFrom[0]) consider(base, base.adapt.asItStands(startFrom[0]));
    const baseGoesFirst = !base.plan;
    if (baseGoesFirst) await search(base, 0);
    if (!isLarge) {
      // The base's order of work is a first result for every side, long before a solver is free for it.
      await followBase(sides);
      report();
    }
    for (const round of ROUNDS.keys()) {
      const due = round === 0 && baseGoesFirst ? sides.slice(1) : sides;
      await Promise.all(due.map((side) => search(side, round)));
    }
    await (isLarge ? exchangeInSolvers() : exchange(sides));
    report();
    return lined.map(outcomeOf);
  }

  const done = contest();
  // A side that fails ends the contest, and its queued runs must not go on.
  done.catch(stop);
  return { done, stop };
}
