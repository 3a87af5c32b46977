import { sortedBy } from '../shapes';
import type { ShopMethod } from '../shop-methods';
import { searchSubsets, twinsBefore, type Move, type SubsetModel } from '../subset-search';
import { fromDispatch, timeOn, type GradedShop } from './shop';

const MOST_JOBS = 24;
/** In a state, after the cost: when the finishing machine is free, and then each grade. */
const FINISHER = 1;
const GRADES = 2;

interface Placement extends Move {
  job: number;
  grade: number;
}

/** Of the jobs left, each needs its own two steps, the finishing machine all of them, and the first stage their sum. */
function boundFor(shop: GradedShop): (done: number, state: Float64Array) => number {
  const { count, grades, fastest, finishing, machines, term } = shop;
  const shortestFirst = sortedBy(count, (job) => finishing[job]);
  return (done, state) => {
    let firstArrival = Infinity;
    let latestEnd = state[FINISHER];
    let ownEnds = 0;
    let left = 0;
    let finishingLeft = 0;
    let queueing = 0;
    let shortest = 0;
    let work = 0;
    for (let rank = 0; rank < count; rank++) {
      const job = shortestFirst[rank];
      if (done & (1 << job)) continue;
      let arrival = Infinity;
      for (const grade of grades[job])
        arrival = Math.min(arrival, state[GRADES + grade] + timeOn(shop, job, grade));
      const end = Math.max(arrival, state[FINISHER]) + finishing[job];
      firstArrival = Math.min(firstArrival, arrival);
      latestEnd = Math.max(latestEnd, end);
      ownEnds += end;
      if (left++ === 0) shortest = finishing[job];
      queueing += finishingLeft += finishing[job];
      work += fastest[job];
    }
    const start = Math.max(state[FINISHER], left > 0 ? firstArrival : -Infinity);
    if (term.measure !== 'makespan')
      return term.weight * (state[0] + Math.max(ownEnds, left * start + queueing));
    for (let grade = 0; grade < machines.length; grade++) work += state[GRADES + grade];
    return term.weight * Math.max(latestEnd, start + finishingLeft, work / machines.length + shortest);
  };
}

function modelOf(shop: GradedShop): SubsetModel<Placement> {
  const { count, grades, finishing, machines, term, problem } = shop;
  const twins = twinsBefore(count, (job) =>
    [finishing[job], ...machines.map((_, grade) => timeOn(shop, job, grade))].join(),
  );
  const isMakespan = term.measure === 'makespan';
  return {
    jobCount: count,
    moves: grades.flatMap((own, job) =>
      own.map((grade) => ({ job, grade, jobs: 1 << job, needs: twins[job] })),
    ),
    initial: new Float64Array(GRADES + machines.length).fill(problem.now, FINISHER),
    apply({ job, grade }, from, to) {
      to.set(from);
      to[GRADES + grade] += timeOn(shop, job, grade);
      to[FINISHER] = Math.max(from[FINISHER], to[GRADES + grade]) + finishing[job];
      if (!isMakespan) to[0] += to[FINISHER];
    },
    bound: boundFor(shop),
    costOfDelay(done) {
      let left = 0;
      for (let job = 0; job < count; job++) if (!(done & (1 << job))) left++;
      return left;
    },
    solution(placements) {
      const gradeOf = new Int32Array(count);
      for (const { job, grade } of placements) gradeOf[job] = grade;
      return fromDispatch(shop, { order: Int32Array.from(placements, ({ job }) => job), gradeOf });
    },
  };
}

/** No job gains by overtaking, since each first-stage machine does best to keep the order of the finishing machine. */
export const gradedExact: ShopMethod<GradedShop> = {
  id: 'graded-exact',
  name: 'Exact search over order and machines',
  role: 'exact',
  fits: ({ count }) => count <= MOST_JOBS,
  *run(shop, _, context) {
    const why = 'Every order of the jobs, with every choice of machines, was tried or ruled out.';
    yield* searchSubsets(modelOf(shop), context, why);
  },
};
