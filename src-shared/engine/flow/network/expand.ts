import type { Work } from '../../method';
import { sumOf } from '../../numbers';
import { Pace } from '../../pace';
import { PathCosts } from '../path-costs';
import { GraphBuilder, SINK, SOURCE, type Graph } from './graph';
import { gridLagAfter } from './grid';
import type { LagNetwork } from './lag-network';
import type { Rules } from './rules';

/** Beyond these the second network is not built. They keep it within about 300 MB. */
const MOST_ARCS = 12_000_000;
const MOST_NODES = 1_200_000;

/** Grows the second network out of the first, a position at a time. */
class Expansion {
  readonly builder = new GraphBuilder();
  /** By `lag * jobs + job` at the position being reached: the node, or 0. */
  private readonly nodeAt: Int32Array;
  /** By node of the position before and of that being reached, from its first: the cheapest path up to and with it. */
  private behind: PathCosts;
  private reached: PathCosts;
  private firstNode = 0;
  private firstReached = 1;

  constructor(
    private readonly network: LagNetwork,
    private readonly rules: Rules,
    private readonly prices: Float64Array,
    private readonly limit: number,
  ) {
    this.nodeAt = new Int32Array(network.shop.jobs * (Math.max(...network.top) + 1));
    this.behind = new PathCosts(this.nodeAt.length);
    this.reached = new PathCosts(this.nodeAt.length);
    this.behind.clear(0, 1, 0);
    this.builder.addNode(SOURCE, -1, 0);
  }

  /** Links the nodes before a position to it. */
  *reach(position: number, pace: Pace): Work {
    const { builder, network } = this;
    const used = network.shop.jobs * (network.top[position] + 1);
    this.nodeAt.fill(0, 0, used);
    this.reached.clear(0, used);
    for (let node = this.firstNode; node < this.firstReached; node++) {
      this.linkOn(node, position);
      if (pace.spend(10 * network.shop.jobs)) yield;
    }
    [this.firstNode, this.firstReached] = [this.firstReached, builder.job.size];
    [this.behind, this.reached] = [this.reached, this.behind];
  }

  finish(): Graph {
    const { builder } = this;
    const sink = builder.addNode(SINK, this.network.shop.jobs, 0);
    for (let node = this.firstNode; node <= sink; node++) {
      if (node < sink) builder.link(sink);
      builder.close();
    }
    return builder.build();
  }

  private linkOn(node: number, position: number): void {
    const { builder, network, rules, nodeAt } = this;
    const { shop, grid } = network;
    const own = builder.job.values[node];
    const lagBefore = builder.lag.values[node];
    const lag = own === SOURCE ? 0 : gridLagAfter(grid, lagBefore, own);
    for (let job = 0; job < shop.jobs; job++) {
      if (!network.hasArc(position, lag, job)) continue;
      const cost =
        this.behind.without(node - this.firstNode, job) + network.costOf(position, job) + this.prices[job];
      if (!(cost + network.aheadOf(position, lag, job) < this.limit)) continue;
      if (own !== SOURCE && rules.forbidsPair(position - 1, grid.step * lagBefore, own, job)) continue;
      const head = (nodeAt[lag * shop.jobs + job] ||= builder.addNode(job, position, lag));
      this.reached.add(head - this.firstReached, own, cost + grid.step * gridLagAfter(grid, lag, job));
      builder.link(head);
    }
    builder.close();
  }
}

/**
 * The second network for the orders below a cutoff, or undefined where it would be too large. The first network
 * must have an exact grid, and have been solved at these prices last.
 */
export function* expand(
  network: LagNetwork,
  rules: Rules,
  prices: Float64Array,
  cutoff: number,
): Work<Graph | undefined> {
  const expansion = new Expansion(network, rules, prices, cutoff + sumOf(prices));
  const pace = new Pace();
  for (let position = 0; position < network.shop.jobs; position++) {
    yield* expansion.reach(position, pace);
    if (expansion.builder.to.size > MOST_ARCS || expansion.builder.job.size > MOST_NODES) return undefined;
  }
  return expansion.finish();
}
