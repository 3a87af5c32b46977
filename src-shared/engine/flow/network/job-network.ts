import { select } from '../../branch/select';
import type { Work } from '../../method';
import { sumOf } from '../../numbers';
import { Pace } from '../../pace';
import type { Relaxation } from '../subgradient';
import { rebuilt, type Graph, type Split } from './graph';
import { gridLagAfter } from './grid';
import type { LagNetwork } from './lag-network';
import { Paths } from './paths';
import type { Rules } from './rules';

const ROUNDS_PER_FILTER = 10;
/** The dear filter by triples runs again once the arcs have fallen to this share. */
const SHRUNK = 0.7;
/** The share of the nodes, those on the cheapest paths, around which forbidden triples are split off. */
const CORE_SHARE = 0.01;

/** The second network as a relaxation, with its filters. */
export class JobNetwork implements Relaxation {
  /** By node, at the prices of the last solve. */
  costs = new Float64Array(0);
  ahead: Paths;
  private behind: Paths;
  private arcsAtTriples = Infinity;
  readonly pace = new Pace();

  constructor(
    public graph: Graph,
    private readonly first: LagNetwork,
    private readonly rules: Rules,
    readonly cutoff: () => number,
  ) {
    this.ahead = new Paths(graph, true);
    this.behind = new Paths(graph, false);
  }

  get arcs(): number {
    return this.graph.next.to.length;
  }

  *solve(prices: Float64Array, uses?: Int32Array): Work<number> {
    this.price(prices);
    this.ahead.find(this.costs);
    if (uses && this.ahead.best[0] < Infinity) this.countUses(uses);
    if (this.pace.spend(3 * this.arcs + 10 * this.graph.nodes + 100)) yield;
    return this.ahead.best[0] - sumOf(prices);
  }

  *tighten(prices: Float64Array, round: number): Work {
    if (round % ROUNDS_PER_FILTER !== 0) return;
    this.behind.find(this.costs);
    const dropped = new Uint8Array(this.arcs);
    this.dropDear(dropped, this.cutoff() + sumOf(prices));
    yield;
    if (this.arcs < SHRUNK * this.arcsAtTriples) {
      this.arcsAtTriples = this.arcs;
      yield* this.dropByTriples(dropped);
    }
    this.rebuild(dropped, this.splits());
    yield;
  }

  /** Drops the arcs that lie on no path below the cutoff which uses a given job exactly once, for each job in turn. */
  *filterByJob(prices: Float64Array): Work {
    const { graph } = this;
    this.price(prices);
    const limit = this.cutoff() + sumOf(prices);
    const [aheadNever, aheadOnce, behindNever, behindOnce] = [true, true, false, false].map(
      (toSink) => new Paths(graph, toSink),
    );
    const dropped = new Uint8Array(this.arcs);
    for (let job = 0; job < prices.length; job++) {
      aheadNever.find(this.costs, job);
      aheadOnce.findOnce(this.costs, job, aheadNever);
      if (this.pace.spend(6 * this.arcs)) yield;
      behindNever.find(this.costs, job);
      behindOnce.findOnce(this.costs, job, behindNever);
      this.dropDearPairs(dropped, limit, [behindOnce, aheadNever, behindNever, aheadOnce]);
      if (this.pace.spend(10 * this.arcs)) yield;
    }
    this.rebuild(dropped, []);
  }

  private price(prices: Float64Array): void {
    const { nodes, job, position, lag } = this.graph;
    const { first } = this;
    if (this.costs.length !== nodes) this.costs = new Float64Array(nodes);
    for (let node = 1; node < nodes - 1; node++) {
      const own = job[node];
      const after = first.grid.step * gridLagAfter(first.grid, lag[node], own);
      this.costs[node] = first.costOf(position[node], own) + after + prices[own];
    }
  }

  private countUses(uses: Int32Array): void {
    const { nodes, job } = this.graph;
    for (let before = 0, node = this.cheapestAfter(0, 0); node < nodes - 1;) {
      uses[job[node]]++;
      const after = this.cheapestAfter(before, node);
      before = node;
      node = after;
    }
  }

  /** Where the cheapest path goes on that has come through these two nodes. */
  private cheapestAfter(before: number, node: number): number {
    const { nodes, job, next } = this.graph;
    let choice = nodes - 1;
    let least = Infinity;
    for (let arc = next.start[node]; arc < next.start[node + 1]; arc++) {
      const value = this.ahead.without(next.to[arc], job[node]);
      if (value >= least || job[next.to[arc]] === job[before]) continue;
      least = value;
      choice = next.to[arc];
    }
    return choice;
  }

  /** Splits off each arc of a nearly cheapest path that goes on with a forbidden triple, so that it no longer can. */
  private splits(): Split[] {
    const { nodes, job, next } = this.graph;
    const { ahead, behind, costs } = this;
    const through = costs.map((cost, node) => behind.best[node] + ahead.best[node] - cost);
    const limit = select(through.slice(), Math.floor(nodes * CORE_SHARE));
    const splits: Split[] = [];
    for (let node = 1; node < nodes - 1; node++) {
      if (!(through[node] <= limit)) continue;
      for (let arc = next.start[node]; arc < next.start[node + 1]; arc++) {
        const head = next.to[arc];
        if (!(behind.without(node, job[head]) + ahead.without(head, job[node]) <= limit)) continue;
        if (!this.forbids(node, head, this.cheapestAfter(node, head))) continue;
        splits.push({ arc, keeps: (after) => !this.forbids(node, head, after) });
      }
    }
    return splits;
  }

  /** Whether three nodes in a row make a forbidden triple. */
  private forbids(a: number, b: number, c: number): boolean {
    const { job, position, lag } = this.graph;
    if (job[a] < 0 || job[c] < 0) return false;
    return this.rules.forbidsTriple(position[a], this.first.grid.step * lag[a], job[a], job[b], job[c]);
  }

  private dropDear(dropped: Uint8Array, limit: number): void {
    this.dropDearPairs(dropped, limit, [this.behind, this.ahead, this.behind, this.ahead]);
  }

  /** Drops each arc for which neither pair of paths, to it and from it, is below the limit. */
  private dropDearPairs(dropped: Uint8Array, limit: number, [to, from, otherTo, otherFrom]: Paths[]): void {
    const { nodes, job, next } = this.graph;
    for (let node = 0; node < nodes; node++) {
      for (let arc = next.start[node]; arc < next.start[node + 1]; arc++) {
        const head = next.to[arc];
        if (dropped[arc] || to.without(node, job[head]) + from.without(head, job[node]) < limit) continue;
        if (!(otherTo.without(node, job[head]) + otherFrom.without(head, job[node]) < limit))
          dropped[arc] = 1;
      }
    }
  }

  /** Drops each arc that makes a forbidden triple with every arc before it, or with every arc after it. */
  private *dropByTriples(dropped: Uint8Array): Work {
    const { nodes, next } = this.graph;
    for (let node = 1; node < nodes - 1; node++) {
      for (let arc = next.start[node]; arc < next.start[node + 1]; arc++) {
        if (!dropped[arc] && !this.isInTriples(node, next.to[arc], dropped)) dropped[arc] = 1;
      }
      if (this.pace.spend(150 * (next.start[node + 1] - next.start[node]))) yield;
    }
  }

  private isInTriples(node: number, head: number, dropped: Uint8Array): boolean {
    const { nodes, next, previous } = this.graph;
    if (head === nodes - 1) return true;
    let before = previous.start[node];
    while (before < previous.start[node + 1] && this.forbids(previous.to[before], node, head)) before++;
    if (before === previous.start[node + 1]) return false;
    for (let after = next.start[head]; after < next.start[head + 1]; after++) {
      if (!dropped[after] && !this.forbids(node, head, next.to[after])) return true;
    }
    return false;
  }

  private rebuild(dropped: Uint8Array, splits: Split[]): void {
    this.graph = rebuilt(this.graph, dropped, splits);
    this.ahead = new Paths(this.graph, true);
    this.behind = new Paths(this.graph, false);
  }
}
