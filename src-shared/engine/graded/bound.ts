import { grainOf, roundUp } from '../grain';
import { leastOf, sumOf } from '../numbers';
import { timeOn, type GradedShop } from './shop';

export function grainIn({ problem }: GradedShop): number {
  return grainOf(problem.options.base);
}

/** Each machine's speed beside the top grade, on the jobs that both can take. */
export function speedsOf(shop: GradedShop): number[] {
  const top = shop.machines.length - 1;
  return shop.machines.map((_, grade) => {
    let here = 0;
    let there = 0;
    for (let job = 0; job < shop.count; job++) {
      if (timeOn(shop, job, grade) + timeOn(shop, job, top) === Infinity) continue;
      here += timeOn(shop, job, grade);
      there += timeOn(shop, job, top);
    }
    return here > 0 && there > 0 ? there / here : 1;
  });
}

/**
 * However the machines are weighted, the busiest has no less than their weighted mean load. Weighting the grades from
 * `lowest` upward by speed gives, for the best `lowest`, the value of the linear relaxation of a nested shop.
 */
function meanLoad(shop: GradedShop, speeds: number[], lowest: number): number {
  const weights = speeds.map((speed, grade) => (grade >= lowest ? speed : 0));
  const work = shop.grades.reduce(
    (sum, grades, job) => sum + Math.min(...grades.map((grade) => weights[grade] * timeOn(shop, job, grade))),
    0,
  );
  return work / sumOf(weights);
}

/** The finishing machine waits for its first job, and may then wait again for its second. */
function leastWait({ fastest, finishing }: GradedShop): number {
  const [shortest, second = 0] = fastest.toSorted();
  return leastOf(
    fastest.map((own, job) => Math.max(own, (own === shortest ? second : shortest) - finishing[job])),
  );
}

function leastLength(shop: GradedShop): number {
  const { fastest, finishing } = shop;
  const speeds = speedsOf(shop);
  const load = Math.max(...speeds.map((_, lowest) => meanLoad(shop, speeds, lowest)));
  const longestJob = fastest.reduce((longest, own, job) => Math.max(longest, own + finishing[job]), 0);
  return Math.max(
    roundUp(load, grainIn(shop)) + leastOf(finishing),
    leastWait(shop) + sumOf(finishing),
    longestJob,
  );
}

/** The k-th job to finish waits for k first steps and its own finishing, and for one first step and k finishings. */
function leastCompletions({ fastest, finishing, machines }: GradedShop): number {
  const arrivals = fastest.toSorted();
  for (let rank = machines.length; rank < arrivals.length; rank++)
    arrivals[rank] += arrivals[rank - machines.length];
  let end = arrivals[0];
  const ends = finishing.toSorted().map((time) => (end += time));
  return Math.max(sumOf(arrivals) + sumOf(finishing), sumOf(ends));
}

/** A lower bound on the goal's value. */
export function boundOf(shop: GradedShop): number {
  const { term, problem, count } = shop;
  const isMakespan = term.measure === 'makespan';
  return (
    term.weight *
    (isMakespan ? problem.now + leastLength(shop) : count * problem.now + leastCompletions(shop))
  );
}
