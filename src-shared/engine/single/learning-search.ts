import { fromJobOrder } from '../../timeline/arrange';
import { learnedFactor } from '../../timeline/durations';
import type { Problem } from '../../timeline/problem';
import type { Method } from '../method';
import { sumOf } from '../numbers';
import { soleTerm, sortedBy } from '../shapes';
import { favoursShortest, learningShop, type LearningShop } from './learning-shop';
import { searchOrders, type Ordering } from './order-search';
import { LEARNING_PAPER } from './sources';
import { bestByTable, MOST_TABLED_JOBS, type LearningJobs } from './subset-table';

/** Where the table can finish the proof, the branch and bound only gives a first plan and bound. */
const BEAM_BEFORE_TABLE = 200;
const WHY =
  'A job’s time depends only on which jobs come before it, and every such choice was compared or ruled out.';

function learningJobs({ jobs, options, goal }: Problem, { machine, base }: LearningShop): LearningJobs {
  const { measure } = goal.levels[0][0];
  const urgencyOf = (weight: number, job: number): number => {
    if (measure === 'maxLateness') return -jobs.due[job];
    if (measure === 'weightedCompletion') return weight;
    return measure === 'makespan' ? 0 : 1;
  };
  return {
    base,
    setup: options.setup,
    learned: (place, done) => learnedFactor(machine, machine.initial.position + place + 1, done, 1, 1),
    urgency: jobs.weight.map(urgencyOf),
    takesWorst: measure === 'maxLateness' || measure === 'makespan',
  };
}

function withJob({ urgency, takesWorst }: LearningJobs, cost: number, job: number, end: number): number {
  return takesWorst ? Math.max(cost, end + urgency[job]) : cost + urgency[job] * end;
}

/** Shortest first gives the earliest k-th completion for every k. The most urgent jobs are given the earliest. */
function restBound(jobs: LearningJobs): Ordering['bound'] {
  const { base, setup, learned, urgency } = jobs;
  const byBase = sortedBy(base.length, (job) => base[job]);
  const bySetup = sortedBy(base.length, (job) => setup[job]);
  const byUrgency = sortedBy(base.length, (job) => -urgency[job]);
  return ({ place, time, cost, done }, placed) => {
    let [nextSetup, nextUrgent] = [0, 0];
    for (let index = 0; index < byBase.length; index++) {
      const job = byBase[index];
      if (placed[job]) continue;
      while (placed[bySetup[nextSetup]]) nextSetup++;
      while (placed[byUrgency[nextUrgent]]) nextUrgent++;
      time += setup[bySetup[nextSetup++]] + base[job] * learned(place++, done);
      done += base[job];
      cost = withJob(jobs, cost, byUrgency[nextUrgent++], time);
    }
    return cost;
  };
}

function ordering(now: number, jobs: LearningJobs, isShortestSoonest: boolean): Ordering {
  const { base, setup, learned, urgency, takesWorst } = jobs;
  return {
    count: base.length,
    emptyCost: takesWorst ? -Infinity : 0,
    offset: now * (takesWorst ? 1 : sumOf(urgency)),
    boundPricesTime: !takesWorst,
    append(progress, job) {
      progress.time += setup[job] + base[job] * learned(progress.place, progress.done);
      progress.done += base[job];
      progress.cost = withJob(jobs, progress.cost, job, progress.time);
    },
    bound: restBound(isShortestSoonest ? jobs : { ...jobs, learned: () => 0 }),
    jobs: (order) => order,
  };
}

export const learningSearch: Method = {
  id: 'learning-search',
  name: 'Search over job orders, with learning',
  source: LEARNING_PAPER,
  role: 'exact',
  fits(problem) {
    const term = soleTerm(problem, 'weightedCompletion', 'maxLateness', 'totalCompletion', 'makespan');
    if (!term || (term.measure === 'maxLateness' && !problem.jobs.due.some(Number.isFinite))) return false;
    const shop = learningShop(problem);
    return shop?.stages === 1 && shop.machine.learning !== undefined;
  },
  *run(problem, context) {
    const shop = learningShop(problem);
    if (!shop) return;
    const jobs = learningJobs(problem, shop);
    const isTabled = problem.jobs.count <= MOST_TABLED_JOBS;
    const orders = ordering(problem.now, jobs, favoursShortest(shop.machine));
    const isProven = yield* searchOrders(
      problem,
      context,
      orders,
      WHY,
      isTabled ? BEAM_BEFORE_TABLE : Infinity,
    );
    if (isTabled && !isProven) context.solved(fromJobOrder(problem, yield* bestByTable(jobs)), WHY);
  },
};
