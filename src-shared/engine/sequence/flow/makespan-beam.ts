import type { Work } from '../../method';
import { swapJobs } from '../../orders';
import type { BestOrder } from '../best-order';
import { Shortlist } from './beam';
import { larger, mirrored, type GridShop } from './grid-shop';

const FRONT = 0;
const BACK = 1;
/** What a unit above the aim adds to a guide: enough to rank such a node behind nearly all others. */
const OVER_AIM = 1000;

/** The bounds that a pass tries to stay under, in units. It rises evenly from the first level to the last. */
export interface Aim {
  first: number;
  last: number;
}

/**
 * Where the parts of a node stand in its row. `order` holds the jobs fixed at the front, the open ones, and those
 * fixed at the back. `ends` and `idle` hold the front's stages and then the back's, which count from the last stage.
 */
function layoutOf({
  jobs,
  stages,
}: GridShop): Record<'ends' | 'idle' | 'open' | 'bound' | 'first' | 'size', number> {
  const bound = jobs + 5 * stages;
  return {
    ends: jobs,
    idle: jobs + 2 * stages,
    open: jobs + 4 * stages,
    bound,
    first: bound + 1,
    size: bound + 2,
  };
}

/**
 * Beam search that fixes jobs at both ends of the order (Libralesso, Focke, Secardin and Jost 2022). Each node grows
 * at the end where fewer children keep to the aim. Idle time guides the first levels, and the bound the last.
 * Left at that, the first few jobs use up all the slack of the busiest machine, so an aim rations it.
 */
export class MakespanBeam {
  private readonly at: ReturnType<typeof layoutOf>;
  private readonly sides: GridShop[];
  private nodes = new Int32Array(0);
  /** By side and open job: the bound of that child. */
  private readonly bounds: Int32Array;
  /** By stage: the open work and the other side's length. */
  private readonly rest: Int32Array;
  private boundSum = 0;
  /** The aim at the present level. */
  private aim = 0;

  constructor(
    private readonly shop: GridShop,
    private readonly best: BestOrder,
  ) {
    this.at = layoutOf(shop);
    this.sides = [shop, mirrored(shop)];
    this.bounds = new Int32Array(2 * shop.jobs);
    this.rest = new Int32Array(shop.stages);
  }

  get bytesPerNode(): number {
    return 8 * this.at.size + 32;
  }

  /** Returns whether it dropped no node that could beat the best order, which is then optimal. */
  *pass(width: number, aim: Aim): Work<boolean> {
    const { shop, best, at } = this;
    const { jobs, stages } = shop;
    const shortlist = new Shortlist(width);
    let spare = new Int32Array(width * at.size);
    this.nodes = new Int32Array(width * at.size);
    for (let job = 0; job < jobs; job++) this.nodes[job] = job;
    shop.length.forEach((units, step) => (this.nodes[at.open + (step % stages)] += units));
    let count = 1;
    let isComplete = true;
    for (let open = jobs; open > 0 && count > 0; open--) {
      shortlist.clear();
      this.aim = Math.round(aim.last + ((aim.first - aim.last) * (open - 1)) / jobs);
      for (let node = 0; node < count; node++) {
        this.branch(node * at.size, open, shortlist);
        if (best.spend(8 * open * stages + 200)) yield;
      }
      shortlist.trim();
      isComplete &&= shortlist.limit === Infinity;
      count = shortlist.size;
      for (let node = 0; node < count; node++) {
        this.makeChild(shortlist.parent[node], shortlist.move[node], open, spare, node * at.size);
        if (best.spend(at.size + 200)) yield;
      }
      [this.nodes, spare] = [spare, this.nodes];
    }
    for (let node = 0; node < count; node++) {
      const row = node * at.size;
      if (this.nodes[row + at.bound] < best.cost) best.offer(this.nodes.subarray(row, row + jobs));
    }
    return isComplete;
  }

  private branch(row: number, open: number, shortlist: Shortlist): void {
    const { nodes, at, bounds, shop } = this;
    const cutoff = this.best.cost;
    if (nodes[row + at.bound] >= cutoff) return;
    const side = this.narrowerSide(row, open);
    const first = row + nodes[row + at.first];
    const done = (shop.jobs - open + 1) / shop.jobs;
    const otherIdle = this.idleShare(row, 1 - side);
    for (let child = 0; child < open; child++) {
      const bound = bounds[side * shop.jobs + child];
      if (bound >= cutoff) continue;
      const idle = otherIdle + this.idleShareAfter(row, side, nodes[first + child]);
      const guide = bound * (done + (1 - done) * idle) + OVER_AIM * Math.max(0, bound - this.aim);
      shortlist.add(guide, row, 2 * child + side);
    }
  }

  private narrowerSide(row: number, open: number): number {
    const atFront = this.boundChildren(row, open, FRONT);
    const frontSum = this.boundSum;
    const atBack = this.boundChildren(row, open, BACK);
    const fixed = this.shop.jobs - open;
    if (fixed < 2) return fixed;
    if (atFront !== atBack) return atFront < atBack ? FRONT : BACK;
    if (frontSum !== this.boundSum) return frontSum > this.boundSum ? FRONT : BACK;
    return fixed % 2;
  }

  /** Bounds each child by its busiest machine, and counts those that keep to the aim. */
  private boundChildren(row: number, open: number, side: number): number {
    const { nodes, at, bounds, rest } = this;
    const { jobs, stages, length, gap } = this.sides[side];
    const cutoff = this.best.cost | 0;
    const ends = row + at.ends + side * stages;
    const otherEnds = row + at.ends + (2 - side) * stages - 1;
    for (let stage = 0; stage < stages; stage++) {
      rest[stage] =
        nodes[row + at.open + (side === FRONT ? stage : stages - 1 - stage)] + nodes[otherEnds - stage];
    }
    const first = row + nodes[row + at.first];
    let count = 0;
    let sum = 0;
    for (let child = 0; child < open; child++) {
      const firstStep = nodes[first + child] * stages;
      let bound = nodes[row + at.bound];
      let end = 0;
      for (let stage = 0; stage < stages && bound < cutoff; stage++) {
        const start = larger(nodes[ends + stage], (end + gap[firstStep + stage]) | 0);
        bound = larger(bound, (start + rest[stage]) | 0);
        end = (start + length[firstStep + stage]) | 0;
      }
      if (side === BACK) bound = larger(bound, end + this.shop.gap[firstStep]);
      bounds[side * jobs + child] = bound;
      if (bound >= cutoff) continue;
      if (bound <= this.aim) count++;
      sum += bound;
    }
    this.boundSum = sum;
    return count;
  }

  /** The share of its time that each machine idles at one side, summed. */
  private idleShare(row: number, side: number): number {
    const { nodes, at } = this;
    const { stages } = this.shop;
    let share = 0;
    for (let cell = row + side * stages; cell < row + (side + 1) * stages; cell++) {
      share += nodes[cell + at.idle] / (nodes[cell + at.ends] + 1);
    }
    return share;
  }

  private idleShareAfter(row: number, side: number, job: number): number {
    const { nodes } = this;
    const { stages, length, gap } = this.sides[side];
    const ends = row + this.at.ends + side * stages;
    const idle = row + this.at.idle + side * stages;
    let share = 0;
    let end = 0;
    for (let stage = 0, step = job * stages; stage < stages; stage++, step++) {
      const free = nodes[ends + stage];
      const start = larger(free, (end + gap[step]) | 0);
      end = (start + length[step]) | 0;
      share += ((nodes[idle + stage] + start - free) | 0) / (end + 1);
    }
    return share;
  }

  private makeChild(parent: number, move: number, open: number, into: Int32Array, row: number): void {
    const { nodes, at } = this;
    const side = move & 1;
    const { stages, length, gap } = this.sides[side];
    for (let cell = 0; cell < at.size; cell++) into[row + cell] = nodes[parent + cell];
    const first = row + into[row + at.first];
    const job = into[first + (move >> 1)];
    swapJobs(into, first + (move >> 1), side === FRONT ? first : first + open - 1);
    if (side === FRONT) into[row + at.first]++;
    const own = row + side * stages;
    const otherEnds = row + at.ends + (2 - side) * stages - 1;
    let bound = into[row + at.bound];
    let end = 0;
    for (let stage = 0, step = job * stages; stage < stages; stage++, step++) {
      const openWork = row + at.open + (side === FRONT ? stage : stages - 1 - stage);
      const start = larger(into[own + at.ends + stage], end + gap[step]);
      bound = larger(bound, start + into[openWork] + into[otherEnds - stage]);
      end = start + length[step];
      into[own + at.idle + stage] += start - into[own + at.ends + stage];
      into[own + at.ends + stage] = end;
      into[openWork] -= length[step];
    }
    into[row + at.bound] = side === BACK ? larger(bound, end + this.shop.gap[job * stages]) : bound;
  }
}
