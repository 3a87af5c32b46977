import { usesAny } from '../../../timeline/features';
import type { Problem } from '../../../timeline/problem';
import { Line, lineOf } from '../../flow/nowait/line';
import { flowShopOf, type FlowShop } from '../../flow/shop';
import type { Context, Method, Work } from '../../method';
import { allowedRise } from '../../random';
import { soleTerm } from '../../shapes';
import { BestOrder, isBelow } from '../best-order';
import { changeBetween, isOneMachine, oneMachineOf, type OneMachine } from '../one-machine';
import { patched, relax } from './relaxation';
import { Tour } from './tour';

/** The table of delays grows with the square of the jobs. */
const MOST_JOBS = 2000;
const KICKS_PER_JOB = 200;

function noWaitShop(problem: Problem): FlowShop | undefined {
  const shop = problem.jobs.noWait.includes(0) ? undefined : flowShopOf(problem, 'noWait', 'setups');
  // A job can slip past another only where a step takes no time.
  return shop && (usesAny(problem, 'sameOrder') || !shop.time.includes(0)) ? shop : undefined;
}

function changeoverLine(shop: OneMachine): Line {
  const { jobs, time, family } = shop;
  const delays = new Float64Array((jobs + 1) * jobs);
  for (let before = 0; before <= jobs; before++) {
    for (let job = 0; job < jobs; job++) {
      delays[before * jobs + job] = changeBetween(shop, family[before], family[job]) + time[job];
    }
  }
  return new Line(jobs, delays, 0);
}

function* search(problem: Problem, context: Context, line: Line): Work {
  const { random } = context;
  const { jobs } = line;
  const relaxation = yield* relax(line);
  if (!relaxation) return;
  const { bound, distances } = relaxation;
  context.bound(problem.goal.levels[0][0].weight * (problem.now + bound));
  const best = new BestOrder(problem, context, (order) => line.time(order).makespan);
  const noise = 1e-10 * best.cost;
  const tour = new Tour(jobs + 1, distances, noise);
  for (let stop = 0; stop <= jobs; stop++) {
    tour.meetNeighbours(stop, random);
    if (best.spend(10 * jobs)) yield;
  }
  const order = new Int32Array(jobs);
  tour.load(yield* patched(relaxation));
  for (;;) {
    // An arc's mean excess over the bound is the scale of what a kick can gain or lose.
    const warmth = 4 ** (random.next() - 0.5) / jobs;
    const kicks = KICKS_PER_JOB * jobs;
    let length = Infinity;
    for (let kick = 0; kick < kicks; kick++) {
      while (tour.improveNext()) {
        if (best.spend(15 * tour.looked)) yield;
        tour.looked = 0;
      }
      if (isBelow(bound + tour.length + noise, best.cost)) {
        const start = tour.stops.indexOf(jobs);
        for (let place = 0; place < jobs; place++)
          order[place] = tour.stops[(start + 1 + place) % (jobs + 1)];
        best.offer(order);
      }
      if (
        tour.length <=
        length + noise + allowedRise(random, warmth * (best.cost - bound) * (1 - kick / kicks))
      ) {
        length = tour.length;
        tour.keep();
      } else tour.goBack();
      tour.kick(random);
      if (best.spend(jobs + 200)) yield;
    }
    tour.load([...best.order, jobs]);
  }
}

export const shortestTour: Method = {
  id: 'tour-search',
  name: 'Shortest round trip through the jobs',
  role: 'improve',
  fits: (problem) =>
    soleTerm(problem, 'makespan') !== undefined &&
    problem.jobs.count > 2 &&
    problem.jobs.count <= MOST_JOBS &&
    (noWaitShop(problem) !== undefined || (usesAny(problem, 'changeovers') && isOneMachine(problem))),
  *run(problem, context) {
    const flow = noWaitShop(problem);
    yield* search(problem, context, flow ? yield* lineOf(flow) : changeoverLine(oneMachineOf(problem)));
  },
};
