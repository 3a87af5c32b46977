import { sumOver } from '../numbers';
import { settle } from '../settle';
import type { ShopMethod } from '../shop-methods';
import { bestWayRound, fromRotation, type Rotation } from './rotation';
import { isLongestFree, NEVER_IDLE, simpleBound, type OpenShop } from './shop';

const MOST_CUTS = 48;

/** Places at which to cut a list of jobs in two, about evenly spread over their time. */
function cutsOf(jobs: number[], time: Float64Array): number[] {
  const stride = sumOver(jobs, time) / MOST_CUTS;
  const cuts = [0];
  let sinceCut = 0;
  jobs.forEach((job, rank) => {
    sinceCut += time[job];
    if (sinceCut <= stride && rank < jobs.length - 1) return;
    cuts.push(rank + 1);
    sinceCut = 0;
  });
  return cuts;
}

/** The longest job as a group of its own, or with the routed jobs if it is one of them, and the rest cut in two. */
function groupings(shop: OpenShop): Rotation['groups'][] {
  const { free, routed, stations } = shop;
  const standsAlone = isLongestFree(shop);
  const rest = standsAlone ? free.slice(1) : free;
  return cutsOf(rest, stations[0].time).map((cut) =>
    standsAlone
      ? [[...routed, ...rest.slice(cut)], [free[0]], rest.slice(0, cut)]
      : [routed, rest.slice(cut), rest.slice(0, cut)],
  );
}

/** A first plan and bound for any times, which with many short jobs is seldom more than one of them too long. */
export const rotationScan: ShopMethod<OpenShop> = {
  id: 'open3-rotation',
  name: 'Three groups in rotation',
  role: 'rule',
  *run(shop, problem, context) {
    let best: (Rotation & { length: number }) | undefined;
    for (const groups of groupings(shop)) {
      const rotation = bestWayRound(shop, groups);
      if (!best || rotation.length < best.length) best = rotation;
      if (problem.jobs.count > 1000) yield;
    }
    if (best) settle(context, fromRotation(shop, best), simpleBound(shop), NEVER_IDLE);
  },
};
