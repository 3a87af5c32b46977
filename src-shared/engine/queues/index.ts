import { usesOnly, type Feature } from '../../timeline/features';
import type { Problem } from '../../timeline/problem';
import type { Solution } from '../../timeline/solution';
import { Timeline } from '../../timeline/timeline';
import type { Outlook } from '../build/outlook';
import type { Context, Found, Work } from '../method';
import { allowedRise, type Random } from '../random';
import type { Energy } from '../search/energy';
import { usedMachines } from '../shapes';
import { Handovers } from './handovers';
import { Harvest } from './harvest';
import { QueueMoves } from './moves';
import { Queues } from './queues';
import { weatherAt } from './schedule';

/** What a queue's timing follows, or comes close enough to. */
const FOLLOWED: readonly Feature[] = [
  'routes',
  'machineChoice',
  'unlimited',
  'lateStart',
  'releases',
  'calendars',
  'unbroken',
  'unattended',
  'lags',
  'maxLags',
  'setups',
  'familySetups',
  'changeovers',
  'wear',
  'wearByPiece',
  'timeByRank',
  'startsWorn',
  'maintenance',
  'maintenanceByCycle',
  'maxJobs',
  'maxWork',
  'maxPieces',
  'maintenanceCalendar',
  'running',
  'pinnedOrder',
  'pinnedMaintenance',
  'noHolding',
];
/** With fewer steps for each machine, there is little of a queue to rebuild. */
const LEAST_QUEUE = 8;
/** A visit to a machine tries this many moves for each of its entries. */
const MOVES_PER_ENTRY = 4;
/** A small shop has converged after this many sweeps for each step. */
const MOST_SWEEPS_PER_STEP = 40;
/** In entries timed. */
const WORK_PER_MOVE = 10;
const WORK_PER_YIELD = 40_000;

/** Whether a shop's queues are long enough to be worth annealing one at a time, and can be timed that way. */
export function hasQueues(problem: Problem): boolean {
  const queueing = usedMachines(problem).filter((machine) => !problem.machines[machine].unlimited);
  return problem.steps.count >= LEAST_QUEUE * queueing.length && usesOnly(problem, ...FOLLOWED);
}

/** One annealing of the queues. It ends at a share of the budget, or once the best plan is enough. */
export interface Round {
  from: Solution;
  energy: Energy;
  outlook: Outlook;
  /** Up to 1. Less keeps more of `from`. */
  warmth: number;
  until: number;
  enough: () => boolean;
}

/** Tries moves in a machine's queue, with one partner. Without a temperature it only lets late jobs give way. */
function visit(
  queues: Queues,
  moves: QueueMoves,
  random: Random,
  machine: number,
  temperature?: number,
): void {
  const { unlimited } = queues.problem.machines[machine];
  const isStill = unlimited || temperature === undefined;
  const partner = isStill ? machine : moves.somePartner(machine);
  const both = partner === machine ? [machine] : [machine, partner];
  for (const own of both) {
    queues.refresh(own);
    if (!unlimited) moves.giveWay(own);
  }
  const count = isStill ? 0 : MOVES_PER_ENTRY * queues.lanes[machine].length;
  for (let tried = 0; tried < count; tried++)
    moves.step(machine, partner, allowedRise(random, temperature ?? 0));
  queues.timer.work += WORK_PER_MOVE * count;
  for (const own of both) queues.publish(own);
}

/**
 * Anneals each machine's queue on its own, while the handovers between machines firm up. It offers what it finds,
 * and returns the best plan that it made, even where that is not the best known.
 */
export function* annealQueues(problem: Problem, context: Context, round: Round): Work<Found | undefined> {
  const { random } = context;
  const { energy, outlook, until } = round;
  const plan = new Timeline(problem);
  plan.run(round.from);
  const queues = new Queues(problem, energy, new Handovers(problem, energy, outlook, plan), plan);
  const moves = new QueueMoves(queues, random);
  const harvest = new Harvest(queues, energy, context);
  const machines = usedMachines(problem);
  function* sweep(temperature?: number): Work {
    for (const machine of machines) {
      visit(queues, moves, random, machine, temperature);
      if (queues.timer.work < WORK_PER_YIELD) continue;
      queues.timer.work = 0;
      yield;
    }
  }
  const began = context.spent();
  const mostSweeps = MOST_SWEEPS_PER_STEP * problem.steps.count;
  for (let sweeps = 0, progress = 0; progress < 1;) {
    const { temperature, firmness } = weatherAt(progress, progress > 0 ? sweeps / progress : 0, round.warmth);
    queues.handovers.firmness = firmness;
    yield* sweep(temperature * outlook.stepWorth);
    const byBudget = began < until && !round.enough() ? (context.spent() - began) / (until - began) : 1;
    // Until a slice has been counted, the budget says nothing of how many sweeps it holds.
    progress = byBudget > 0 ? Math.max(++sweeps / mostSweeps, byBudget) : 0;
    if (!harvest.isDue() && progress < 1) continue;
    yield* sweep();
    yield* sweep();
    harvest.gather();
    yield;
  }
  return harvest.best;
}
