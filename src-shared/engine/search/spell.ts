import { compareObjectives } from '../../model/goal';
import type { Solution } from '../../timeline/solution';
import type { Context, Found, Work } from '../method';
import { allowedRise } from '../random';
import { Energy, type Weights } from './energy';
import type { Walk } from './walk';

/** One spell of simulated annealing, from warm to cold. */
export interface Spell {
  from: Solution;
  weights: Weights;
  /** The first temperature, in typical uphill moves. */
  heat: number;
  /** It ends after this many moves, or when this share of the budget is spent, or once the best plan is enough. */
  moves: number;
  until: number;
  enough: (found: Found) => boolean;
}

export interface Outcome {
  moves: number;
  /** The least broken solution, where the spell found no valid one. */
  broken: Solution | undefined;
}

const WORK_PER_YIELD = 100_000;
/** The last temperature as a share of the first. */
const COOLING = 0.05;
/** How often in a spell the walk may join a better solution of another solver, and from when on. */
const MEETINGS = 24;
const FIRST_MEETING = 0.3;

/** The size of a typical small uphill move, which sets the temperature's scale. */
function* typicalRise(walk: Walk, hard: number): Work<number> {
  const rises: number[] = [];
  const wanted = walk.draft.order.length > 2000 ? 40 : 120;
  for (let sample = 0; sample < 4 * wanted && rises.length < wanted; sample++) {
    const change = walk.sample();
    if (change > 1e-5 && change < hard) rises.push(change);
    if (walk.pricer.work < WORK_PER_YIELD) continue;
    walk.pricer.work = 0;
    yield;
  }
  return rises.sort((a, b) => a - b)[Math.floor(rises.length / 4)] ?? 1e-3;
}

/** The best draft of a spell, kept until it is worth offering. */
class BestDraft {
  solution: Solution;
  breach: number;
  /** What the engine made of it when it was last offered. */
  objective: readonly number[] | undefined = undefined;
  isOffered = false;
  private goal: number;

  constructor(private readonly walk: Walk) {
    this.solution = walk.pricer.solution();
    this.breach = walk.breach;
    this.goal = walk.goal;
  }

  note(): void {
    const { breach, goal, pricer } = this.walk;
    if (breach > this.breach || (breach === this.breach && goal >= this.goal - 1e-10)) return;
    this.solution = pricer.solution();
    this.breach = breach;
    this.goal = goal;
    this.isOffered = false;
  }

  offer(context: Context): void {
    if (!this.isOffered) this.objective = context.offer(this.solution) ?? this.objective;
    this.isOffered = true;
  }
}

/** Runs a spell and offers what it finds. */
export function* anneal(context: Context, walk: Walk, spell: Spell): Work<Outcome> {
  const { random } = context;
  const { pricer, draft } = walk;
  const energy = new Energy(draft.problem, spell.weights);
  walk.startFrom(spell.from, energy);
  const warmest =
    spell.heat * (yield* typicalRise(walk, walk.breach > 0 ? Infinity : spell.weights.breach / 10));
  const began = context.spent();
  const record = new BestDraft(walk);
  let moves = 0;
  for (let progress = 0, nextMeeting = FIRST_MEETING, sinceOffer = 0; progress < 1;) {
    const temperature = warmest * COOLING ** progress;
    for (const last = moves + spell.moves / 20; pricer.work < WORK_PER_YIELD && moves < last; moves++) {
      if (walk.step(allowedRise(random, temperature))) record.note();
    }
    progress =
      began < spell.until
        ? Math.max(moves / spell.moves, (context.spent() - began) / (spell.until - began))
        : 1;
    // An offer times the whole plan, so a large one is offered less often.
    if ((sinceOffer += pricer.work) > 1000 * draft.order.length) {
      record.offer(context);
      sinceOffer = 0;
    }
    const leader = context.best();
    if (leader && spell.enough(leader)) break;
    if (leader && spell.moves === Infinity && progress > nextMeeting) {
      nextMeeting = progress + 1 / MEETINGS;
      record.offer(context);
      const isAhead =
        record.objective !== undefined && compareObjectives(leader.objective, record.objective) < 0;
      if (isAhead && leader.solution !== spell.from) walk.startFrom(leader.solution, energy);
    }
    if (pricer.work < WORK_PER_YIELD) continue;
    pricer.work = 0;
    yield;
  }
  record.offer(context);
  return { moves, broken: record.breach > 0 ? record.solution : undefined };
}
