import { countsJob, jobCost } from '../../timeline/measures';
import { Timeline } from '../../timeline/timeline';
import type { CompiledTerm, Problem } from '../../timeline/problem';
import { firstSolution } from '../build/job-lists';
import type { Context, Method, Work } from '../method';
import { separatePools } from './pools';
import { Relaxation } from './relaxation';
import { termBounds } from './terms';
import { TimePrices, type Market } from './time-prices';

const ADDS_UP = [
  'totalCompletion',
  'weightedCompletion',
  'totalTardiness',
  'weightedTardiness',
  'earlinessTardiness',
  'lateJobs',
];
/** One round looks at about this many pairs of step and period. */
const CELLS = 600_000;
const LEAST_PERIODS = 40;
const MOST_PERIODS = 800;
const MOST_ROUNDS = 400;
/** Rounds without a gain after which the climb ends. */
const PATIENCE = 50;
const FIRST_PACE = 10;

const addsUp = ({ measure }: CompiledTerm): boolean => ADDS_UP.includes(measure);

/** Earliness is left out, so that no job gains by ending later. */
function costByTerms({ jobs }: Problem, terms: CompiledTerm[]): Market['costOf'] {
  return (job, end) => {
    let cost = 0;
    for (const term of terms) {
      const measure = term.measure === 'earlinessTardiness' ? 'weightedTardiness' : term.measure;
      if (countsJob(jobs, term, job)) cost += term.weight * jobCost(jobs, measure, job, end);
    }
    return cost;
  };
}

function lastEnd(problem: Problem, context: Context): number {
  const timeline = new Timeline(problem);
  timeline.run(context.best()?.solution ?? firstSolution(problem));
  return timeline.end.reduce(
    (latest, end) => (end < Infinity ? Math.max(latest, end) : latest),
    problem.now + 1,
  );
}

function* climb(prices: TimePrices, rest: number, context: Context): Work {
  for (
    let round = 0, best = -Infinity, lastGain = 0;
    round < MOST_ROUNDS && round < lastGain + PATIENCE;
    round++
  ) {
    const bound = prices.round();
    if (bound > best + 1e-4 * Math.abs(bound)) [best, lastGain] = [bound, round];
    context.bound(rest + bound - 1e-9 * Math.abs(bound));
    yield;
    prices.adjust(FIRST_PACE / (1 + round / 50));
  }
}

export const capacityPrices: Method = {
  id: 'capacity-prices',
  name: 'Lower bound from prices on machine time',
  role: 'bound',
  fits: ({ goal }) => goal.levels[0].some(addsUp),
  *run(problem, context) {
    const relaxed = new Relaxation(problem);
    if (relaxed.pools.length === 0) return;
    const [terms] = problem.goal.levels;
    const boundOf = termBounds(relaxed);
    let rest = 0;
    for (const term of terms) if (!addsUp(term)) rest += term.weight * (yield* boundOf(term));
    const pools = separatePools(relaxed.pools).map((pool) => relaxed.worn(pool));
    const clock = problem.machines[pools[0].machines[0]].hours;
    const prices = new TimePrices(relaxed, {
      pools,
      costOf: costByTerms(problem, terms.filter(addsUp)),
      clock,
      horizon: clock.workedUntil(lastEnd(problem, context)),
      periods: Math.max(LEAST_PERIODS, Math.min(MOST_PERIODS, Math.floor(CELLS / problem.steps.count))),
      queueing: 0,
    });
    yield* prices.prepare();
    const work = relaxed.load.reduce((sum, minutes) => sum + minutes, 1e-9);
    prices.spread(Math.abs(context.best()?.objective[0] ?? work) / work);
    yield* climb(prices, rest, context);
  },
};
