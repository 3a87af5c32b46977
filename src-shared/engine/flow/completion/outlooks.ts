import type { Work } from '../../method';
import { mostOf } from '../../numbers';
import { SortedSum } from '../remaining';
import type { FlowShop } from '../shop';
import { blendedBounds, rootBound, type MachineBound } from './bounds';
import { Flows, mixed } from './flows';
import { steepestGrowth } from './shop';

/** Bounds the total completion of the jobs that are left. */
export interface Outlook {
  readonly operations: number;
  root(): number;
  /** Called for a prefix, before `after` is asked about its branches. */
  prepare(placed: Uint8Array, depth: number): void;
  /** For the jobs left after `job`, which start at `position` on machines that are `free` then. It may stop at `enough`. */
  after(job: number, position: number, free: Float64Array, enough: number): number;
}

/** The machines' bounds and their blends, by sorting. */
export class SortedOutlook implements Outlook {
  readonly operations: number;
  private readonly bounds: MachineBound[];
  private readonly sums: SortedSum[];
  /** At `bound * jobs + job`: the bound's part for the jobs after that one. */
  private readonly rest: Float64Array;

  constructor(private readonly shop: FlowShop) {
    this.bounds = blendedBounds(shop);
    this.operations = 6 * shop.jobs * this.bounds.length;
    this.sums = this.bounds.flatMap(({ times, timeWeights, tails, tailWeights }) => [
      new SortedSum(times, timeWeights),
      new SortedSum(tails, tailWeights),
    ]);
    this.rest = new Float64Array(this.bounds.length * shop.jobs);
  }

  root(): number {
    return rootBound(this.shop, this.bounds);
  }

  prepare(placed: Uint8Array, depth: number): void {
    const { sums, rest } = this;
    rest.fill(0);
    for (let sum = 0; sum < sums.length; sum++)
      sums[sum].addWithout(placed, depth, rest, (sum >> 1) * this.shop.jobs);
  }

  after(job: number, position: number, free: Float64Array, enough: number): number {
    const { bounds, rest } = this;
    const { jobs, stages } = this.shop;
    let most = 0;
    for (let bound = 0; bound < bounds.length && most < enough; bound++) {
      const { shares, reach } = bounds[bound];
      let start = 0;
      for (let stage = 0; stage < stages; stage++) start += shares[stage] * free[stage];
      const value = start * reach[position] + rest[bound * jobs + job];
      if (value > most) most = value;
    }
    return most;
  }
}

const MOST_TABLE_BYTES = 200 * 2 ** 20;
/** Single precision must not overflow. */
const LARGEST_TABLED = 1e30;
const SETS_PER_SLICE = 1 << 13;
/** Takes off more than single precision can have rounded up. */
const ROUNDING = 1 - 4e-6;

const flowCount = ({ stages }: FlowShop): number => 2 * stages + 1;

export function hasRoomForTable(shop: FlowShop): boolean {
  if (4 * flowCount(shop) * 2 ** shop.jobs > MOST_TABLE_BYTES) return false;
  const longest = Math.max(mostOf(shop.time), mostOf(shop.setup), mostOf(shop.lag));
  return longest * (1 + steepestGrowth(shop)) ** (shop.jobs + shop.stages) < LARGEST_TABLED;
}

/** The bounds of some flows, each with its cheapest assignment for every set of jobs that may be left. */
class TableOutlook implements Outlook {
  readonly operations: number;
  private left = 0;

  /** `table` is at `set * count + flow`, and `freeWeights` at `(position * count + flow) * stages + stage`. */
  constructor(
    private readonly shop: FlowShop,
    private readonly count: number,
    private readonly table: Float32Array,
    private readonly freeWeights: Float64Array,
  ) {
    this.operations = 4 * shop.jobs * count;
  }

  root(): number {
    const { jobs, stages, now } = this.shop;
    this.left = 2 ** jobs - 1;
    return this.after(jobs, 0, new Float64Array(stages).fill(now), Infinity);
  }

  prepare(placed: Uint8Array): void {
    this.left = 0;
    for (let job = 0; job < placed.length; job++) this.left |= (1 - placed[job]) << job;
  }

  after(job: number, position: number, free: Float64Array, enough: number): number {
    const { count, table, freeWeights } = this;
    const { stages } = this.shop;
    const row = (this.left & ~(1 << job)) * count;
    let most = 0;
    for (let flow = 0, at = position * count * stages; flow < count && most < enough; flow++) {
      let value = ROUNDING * table[row + flow];
      for (let stage = 0; stage < stages; stage++) value += freeWeights[at++] * free[stage];
      if (value > most) most = value;
    }
    return most;
  }
}

/** `costs` is at `(position * jobs + job) * count + flow`. */
function fillSets(
  table: Float32Array,
  costs: Float64Array,
  jobs: number,
  least: Float64Array,
  from: number,
): void {
  const count = least.length;
  for (let set = Math.max(1, from); set < Math.min(2 ** jobs, from + SETS_PER_SLICE); set++) {
    let position = jobs;
    for (let rest = set; rest > 0; rest &= rest - 1) position--;
    for (let flow = 0; flow < count; flow++) least[flow] = Infinity;
    for (let rest = set; rest > 0; rest &= rest - 1) {
      const bit = rest & -rest;
      const own = (position * jobs + 31 - Math.clz32(bit)) * count;
      const others = (set ^ bit) * count;
      for (let flow = 0; flow < count; flow++) {
        const value = costs[own + flow] + table[others + flow];
        if (value < least[flow]) least[flow] = value;
      }
    }
    for (let flow = 0; flow < count; flow++) table[set * count + flow] = least[flow];
  }
}

/** Tables for the balanced flow, for that of each machine, and for the means of the two. */
export function* tableOutlook(shop: FlowShop): Work<Outlook> {
  const { jobs, stages } = shop;
  const maker = new Flows(shop);
  const balanced = yield* maker.balanced();
  const machines = Array.from(maker.stretch, (_, stage) => maker.along((cell) => cell % stages === stage));
  const flows = [balanced, ...machines.map((flow) => mixed(flow, balanced, 0.4)), ...machines];
  const count = flows.length;
  const costs = new Float64Array(jobs * jobs * count);
  const freeWeights = new Float64Array((jobs + 1) * count * stages);
  flows.forEach((flow, index) => {
    maker.costs(flow).forEach((cost, pair) => (costs[pair * count + index] = cost));
    flow.byMachine.forEach((weight, cell) => {
      const stage = cell % stages;
      freeWeights[(cell - stage) * count + index * stages + stage] = weight * maker.stretch[stage];
    });
  });
  const table = new Float32Array(count * 2 ** jobs);
  const least = new Float64Array(count);
  for (let from = 0; from < 2 ** jobs; from += SETS_PER_SLICE) {
    fillSets(table, costs, jobs, least, from);
    yield;
  }
  return new TableOutlook(shop, count, table, freeWeights);
}
