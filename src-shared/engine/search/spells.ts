import { slack } from '../../model/clock';
import type { Problem } from '../../timeline/problem';
import type { Solution } from '../../timeline/solution';
import { Timeline } from '../../timeline/timeline';
import type { Context, Found, Work } from '../method';
import { Energy } from './energy';
import { PROPOSALS } from './proposals';
import { anneal, type Outcome, type Spell } from './spell';
import { Walk } from './walk';
import { weightsFor } from './weights';

/** A spell converges in about this many moves for each pair of steps. Longer runs do better to start again. */
const MOVES_PER_PAIR = 60;
/** The first temperature, in typical uphill moves, for a spell with at least this many moves for each step. */
const HEAT = 0.2;
const MOVES_FOR_FULL_HEAT = 1500;
const SETTLING_HEAT = 0.03;
/** Shares of the budget: for the first spell, and after which the goal's later levels get their turn. */
const FIRST_SPELL = 0.06;
const FIRST_LEVEL_UNTIL = 0.9;
const LAST_SPELL_UNTIL = 0.995;

/** A plan that is good on the whole, for a cool spell to settle its details. */
export type Settling = Pick<Spell, 'from' | 'until'>;

/** The share of the budget that the goal's first level gets if it is not settled sooner. */
export function firstLevelUntil({ goal }: Problem): number {
  return goal.levels.length > 1 ? FIRST_LEVEL_UNTIL : LAST_SPELL_UNTIL;
}

export function meetsBound(context: Context, { objective }: Found, level: number): boolean {
  return objective[level] <= context.knownBound(level) + slack(objective[level]);
}

function* propose(timeline: Timeline, context: Context): Work {
  for (const proposal of PROPOSALS) {
    const best = context.best();
    if (!best) return;
    timeline.run(best.solution);
    for (const solution of proposal(timeline, context.random)) {
      context.offer(solution);
      if (timeline.size > 200) yield;
    }
  }
}

/**
 * Anneals in spells until it is stopped. A short, cool one puts a good plan on the screen and shows how many moves
 * the budget holds. A large shop then gets one long spell, and a small one many, each warmed differently.
 */
export function* annealInSpells(
  problem: Problem,
  context: Context,
  first: Solution,
  settling?: Settling,
): Work {
  const { random } = context;
  const { count } = problem.steps;
  const walk = new Walk(problem, random, new Energy(problem, weightsFor(problem, 0, random)));
  const timeline = new Timeline(problem);
  const fullSpell = MOVES_PER_PAIR * (count + 2) ** 2;
  let broken = first;
  let movesInBudget = 0;
  if (settling) {
    yield* anneal(context, walk, {
      ...settling,
      weights: weightsFor(problem, 0, random),
      heat: SETTLING_HEAT,
      moves: Infinity,
      enough: (found) => meetsBound(context, found, 0),
    });
  }
  for (let round = 0, hasConverged = false; ; round++) {
    if (count < 2000 || round === 1) yield* propose(timeline, context);
    const best = context.best();
    const open = problem.goal.levels.flatMap((_, level) =>
      best && meetsBound(context, best, level) ? [] : [level],
    );
    const spent = context.spent();
    const isLaterTurn: boolean =
      open.length > 1 && (spent >= FIRST_LEVEL_UNTIL || (hasConverged && round % 3 === 2));
    const level: number = isLaterTurn ? open[1 + random.below(open.length - 1)] : (open[0] ?? 0);
    const end = open.length > 1 && spent < FIRST_LEVEL_UNTIL ? FIRST_LEVEL_UNTIL : LAST_SPELL_UNTIL;
    const until = round === 0 ? spent + FIRST_SPELL : Math.max(end, spent + 0.005);
    const movesLeft = movesInBudget * (until - spent);
    const moves =
      round === 0 ? fullSpell / 20 : movesLeft < 2 * fullSpell && !hasConverged ? Infinity : fullSpell;
    const warmth = Math.min(1, Math.sqrt(movesLeft / count / MOVES_FOR_FULL_HEAT));
    const outcome: Outcome = yield* anneal(context, walk, {
      from: best?.solution ?? broken,
      weights: weightsFor(problem, best ? level : undefined, random, hasConverged && random.chance(0.4)),
      heat: HEAT * (hasConverged ? 4 ** (random.next() * (count < 40 ? 2.5 : 1.3)) : Math.max(0.1, warmth)),
      moves,
      until,
      enough: (found) => !best || (open.length > 0 && meetsBound(context, found, level)),
    });
    movesInBudget = outcome.moves / Math.max(1e-9, context.spent() - spent);
    hasConverged ||= outcome.moves >= fullSpell || (round > 0 && count < 40);
    broken = outcome.broken ?? broken;
    yield;
  }
}
