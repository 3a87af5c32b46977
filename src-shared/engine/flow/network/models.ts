import type { OrderModel } from '../../branch/model';
import type { Work } from '../../method';
import { sumOf } from '../../numbers';
import { beats, lagAfter, type PairShop } from '../pair/shop';
import { gridLagAfter } from './grid';
import type { JobNetwork } from './job-network';
import type { LagNetwork } from './lag-network';
import { Paths } from './paths';
import type { Rules } from './rules';

/** A state: the cost so far less the prices of the jobs left, the lag, and the place in the network. */
const COST = 0;
const LAG = 1;
const PLACE = 2;

/** Penalties are kept in a byte, as shares of the gap, rounded down. */
const PENALTY_STEPS = 255;
const MOST_PENALTY_BYTES = 200 * 2 ** 20;

function pricedModel(shop: PairShop): Pick<OrderModel, 'jobs' | 'width' | 'dominates'> {
  const rounding = shop.unit / 4;
  return {
    jobs: shop.jobs,
    width: 3,
    dominates: (states, a, b, depth) =>
      beats(
        states[a + COST],
        states[a + LAG],
        states[b + COST] + rounding,
        states[b + LAG],
        shop.jobs - depth,
      ),
  };
}

/** BB1: a prefix is bounded by the cheapest way on in the first network, which must have been solved at these prices. */
export function firstNetworkModel(network: LagNetwork, rules: Rules, prices: Float64Array): OrderModel {
  const { shop, grid } = network;
  return {
    ...pricedModel(shop),
    operations: 12 * shop.jobs,
    root(state) {
      state[COST] = -sumOf(prices);
      return state[COST] + network.ahead.best[0];
    },
    branch({ depth, state, placed }, branches) {
      const gridLag = state[PLACE] | 0;
      for (let job = 0; job < shop.jobs; job++) {
        if (placed[job] || !network.hasArc(depth, gridLag, job)) continue;
        const lag = lagAfter(shop, state[LAG], job);
        const cost = state[COST] + (shop.jobs - depth) * shop.first[job] + lag + prices[job];
        const place = gridLagAfter(grid, gridLag, job);
        const bound = cost + network.aheadOf(depth, gridLag, job) - grid.step * place;
        if (bound >= branches.cutoff || !rules.mayFollow(placed, state[LAG], job)) continue;
        branches.state[COST] = cost;
        branches.state[LAG] = lag;
        branches.state[PLACE] = place;
        branches.add(job, bound);
      }
    },
  };
}

/**
 * At `(node * jobs + job) * 2`: how many quanta dearer the way on from a node is if it has to use the job exactly
 * once, and next to it, if it has to avoid the job. Empty where it would take too much memory.
 */
function* findPenalties(network: JobNetwork, jobs: number, quantum: number): Work<Uint8Array> {
  const { graph, costs, ahead } = network;
  if (2 * graph.nodes * jobs > MOST_PENALTY_BYTES) return new Uint8Array(0);
  const penalties = new Uint8Array(2 * graph.nodes * jobs);
  const never = new Paths(graph, true);
  const once = new Paths(graph, true);
  for (let job = 0; job < jobs; job++) {
    never.find(costs, job);
    once.findOnce(costs, job, never);
    for (let node = 0, at = 2 * job; node < graph.nodes; node++, at += 2 * jobs) {
      penalties[at] = Math.min(PENALTY_STEPS, Math.max(0, (once.best[node] - ahead.best[node]) / quantum));
      penalties[at + 1] = Math.min(
        PENALTY_STEPS,
        Math.max(0, (never.best[node] - ahead.best[node]) / quantum),
      );
    }
    if (network.pace.spend(6 * network.arcs + 10 * graph.nodes)) yield;
  }
  return penalties;
}

/** BB2: the same on the second network, where the way on must also use any one job as often as it is still due. */
export function* secondNetworkModel(
  shop: PairShop,
  network: JobNetwork,
  rules: Rules,
  prices: Float64Array,
  cutoff: number,
): Work<OrderModel> {
  const rootBound = yield* network.solve(prices);
  const quantum = Math.max(shop.unit, cutoff - rootBound) / (PENALTY_STEPS - 1);
  const penalties = yield* findPenalties(network, shop.jobs, quantum);
  const penalised = penalties.length > 0 ? shop.jobs : 0;
  const { graph, costs, ahead } = network;
  const { start, to } = graph.next;
  return {
    ...pricedModel(shop),
    operations: 16 * shop.jobs,
    root(state) {
      state[COST] = -sumOf(prices);
      return rootBound;
    },
    branch({ state, placed }, branches) {
      const node = state[PLACE] | 0;
      for (let arc = start[node]; arc < start[node + 1]; arc++) {
        const head = to[arc];
        const job = graph.job[head];
        if (placed[job]) continue;
        const bound = state[COST] + ahead.without(head, graph.job[node]);
        if (bound >= branches.cutoff || !rules.mayFollow(placed, state[LAG], job)) continue;
        let penalty = 0;
        for (let other = 0, at = 2 * head * penalised; other < penalised; other++, at += 2) {
          const own = penalties[at + placed[other]];
          if (own > penalty) penalty = own;
        }
        branches.state[COST] = state[COST] + costs[head];
        branches.state[LAG] = lagAfter(shop, state[LAG], job);
        branches.state[PLACE] = head;
        branches.add(job, Math.max(bound, state[COST] + ahead.best[head] + penalty * quantum));
      }
    },
  };
}
