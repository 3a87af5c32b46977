import { usesAny } from '../../../timeline/features';
import type { Problem } from '../../../timeline/problem';
import { isOnly } from '../../flow/goal';
import { grainOf } from '../../grain';
import type { Work } from '../../method';
import { mostOf } from '../../numbers';
import { swapJobs } from '../../orders';
import type { BestOrder } from '../best-order';
import { changeBetween, isOneMachine, oneMachineOf, type OneMachine } from '../one-machine';

/** One machine whose cost is weighted tardiness. Times count from `now`. A completion is a tardiness about 0. */
export interface TardinessShop extends OneMachine {
  due: Float64Array;
  weight: Float64Array;
  /** What a minute of makespan costs: so little that it only breaks ties, or 0. */
  tieWeight: number;
}

/** One measure, perhaps followed by the makespan as in the default goal. */
export function isTardinessShop(problem: Problem): boolean {
  const [first, ...later] = problem.goal.levels;
  if (!first || later.length > 1 || !later.every((level) => isOnly(level, 'makespan'))) return false;
  const isTardiness = isOnly(first, 'weightedTardiness') || isOnly(first, 'totalTardiness');
  const isCompletion = isOnly(first, 'weightedCompletion') || isOnly(first, 'totalCompletion');
  return (isTardiness || (isCompletion && usesAny(problem, 'familySetups'))) && isOneMachine(problem);
}

export function tardinessShopOf(problem: Problem): TardinessShop {
  const { jobs, now, goal } = problem;
  const [[{ measure }]] = goal.levels;
  const machine = oneMachineOf(problem);
  const due = jobs.due.map((moment) => (measure.endsWith('Tardiness') ? moment - now : 0));
  const weight = jobs.weight.map((own) => (measure.startsWith('weighted') ? own : 1));
  const longestChange = mostOf(machine.changes);
  let tieWeight = 0;
  if (goal.levels.length > 1 && longestChange > 0) {
    const minute = grainOf([...machine.time, ...due, ...new Set(machine.changes)]);
    tieWeight = Math.max(1e-6, minute * grainOf(weight)) / (2 * jobs.count * longestChange);
  }
  return { ...machine, due, weight, tieWeight };
}

export function lateCost(weight: number, lateness: number): number {
  return lateness > 0 ? weight * lateness : 0;
}

export function costOf(shop: TardinessShop, order: Int32Array): number {
  const { jobs, time, family, due, weight, tieWeight } = shop;
  let end = 0;
  let cost = 0;
  for (let place = 0, before = jobs; place < jobs; before = order[place++]) {
    const job = order[place];
    end += changeBetween(shop, family[before], family[job]) + time[job];
    cost += lateCost(weight[job], end - due[job]);
  }
  return cost + tieWeight * end;
}

/** Offers orders by the weighted modified due date, in which a change counts once or several times over. */
export function* offerByUrgency(shop: TardinessShop, best: BestOrder): Work {
  const { jobs, time, family, due, weight } = shop;
  const order = best.order.slice();
  for (const reluctance of shop.families > 1 ? [1, 4, 16, 64] : [1]) {
    for (let place = 0, before = jobs, end = 0; place < jobs; before = order[place++]) {
      let chosen = place;
      let least = Infinity;
      for (let other = place; other < jobs; other++) {
        const job = order[other];
        const change = changeBetween(shop, family[before], family[job]);
        const delay = (Math.max(time[job], due[job] - end) + reluctance * change) / weight[job];
        if (!(delay < least)) continue;
        least = delay;
        chosen = other;
      }
      swapJobs(order, place, chosen);
      end += changeBetween(shop, family[before], family[order[place]]) + time[order[place]];
      if (best.spend(5 * (jobs - place))) yield;
    }
    best.offer(order);
  }
}
