import type { Work } from '../../method';
import { swapJobs } from '../../orders';
import type { Random } from '../../random';
import type { BestOrder } from '../best-order';
import { Shortlist } from './beam';
import { append, larger, type GridShop } from './grid-shop';

/** Idle time counts this much more on the first stage, and less on the last. */
const EARLY_STAGE_TILT = 0.3;

/** One level of the beam. A row holds the order, with the open jobs last, and then the machines' ends. */
class Level {
  count = 0;
  readonly rows: Int32Array;
  readonly total: Float64Array;
  /** Idle time, weighted by stage. */
  readonly idle: Float64Array;
  /** The same for nodes that have fixed the same jobs. */
  readonly key: Int32Array;
  readonly guide: Float64Array;

  constructor(width: number, rowSize: number) {
    this.rows = new Int32Array(width * rowSize);
    this.total = new Float64Array(width);
    this.idle = new Float64Array(width);
    this.key = new Int32Array(width);
    this.guide = new Float64Array(width);
  }
}

/**
 * Beam search from the front for total completion (after Libralesso, Focke, Secardin and Jost 2022). A node's guide
 * is the completions so far, plus the machines' idle time once for each job that it will delay.
 */
export class CompletionBeam {
  private readonly rowSize: number;
  private readonly jobKeys: Int32Array;
  /** By stage: what a unit of idle time counts. */
  private readonly stageWeights: Float64Array;

  constructor(
    private readonly shop: GridShop,
    private readonly best: BestOrder,
    random: Random,
    idleWeight: number,
  ) {
    const { jobs, stages } = shop;
    this.rowSize = jobs + stages;
    this.jobKeys = Int32Array.from({ length: jobs }, () => random.below(2 ** 31));
    this.stageWeights = Float64Array.from(
      { length: stages },
      (_, stage) => (idleWeight / stages) * (1 + EARLY_STAGE_TILT * (1 - (2 * stage) / (stages - 1))),
    );
  }

  get bytesPerNode(): number {
    return 8 * this.rowSize + 120;
  }

  /** Returns whether it was wide enough for every node. */
  *pass(width: number): Work<boolean> {
    const { best, rowSize } = this;
    const { jobs, stages } = this.shop;
    const shortlist = new Shortlist(width);
    const holders = new Int32Array(2 ** Math.ceil(Math.log2(4 * width)));
    let level = new Level(width, rowSize);
    let next = new Level(width, rowSize);
    for (let job = 0; job < jobs; job++) level.rows[job] = job;
    level.count = 1;
    let isComplete = true;
    for (let fixed = 0; fixed < jobs; fixed++) {
      shortlist.clear();
      for (let node = 0; node < level.count; node++) {
        this.branch(level, node, fixed, shortlist);
        if (best.spend(3 * (jobs - fixed) * stages + 100)) yield;
      }
      shortlist.trim();
      isComplete &&= shortlist.limit === Infinity;
      holders.fill(-1);
      next.count = 0;
      for (let child = 0; child < shortlist.size; child++) {
        this.admit(level, next, fixed, shortlist, child, holders);
        if (best.spend(2 * rowSize + 200)) yield;
      }
      [level, next] = [next, level];
    }
    for (let node = 0; node < level.count; node++) {
      if (level.total[node] < best.cost)
        best.offer(level.rows.subarray(node * rowSize, node * rowSize + jobs));
    }
    return isComplete;
  }

  private branch({ rows, total, idle }: Level, node: number, fixed: number, shortlist: Shortlist): void {
    const { stageWeights } = this;
    const { jobs, stages, length, gap } = this.shop;
    const row = node * this.rowSize;
    const ends = row + jobs;
    const delayed = jobs - fixed - 1;
    const before = total[node] + delayed * idle[node];
    const least = before + rows[ends + stages - 1];
    for (let place = fixed; place < jobs; place++) {
      // Most children idle too long on the first few stages to make the list.
      const mostIdle = (shortlist.limit - least) / delayed;
      let ownIdle = 0;
      let end = 0;
      let stage = 0;
      for (let step = rows[row + place] * stages; stage < stages && !(ownIdle > mostIdle); stage++, step++) {
        const free = rows[ends + stage];
        const start = larger(free, (end + gap[step]) | 0);
        ownIdle += stageWeights[stage] * ((start - free) | 0);
        end = (start + length[step]) | 0;
      }
      if (stage === stages) shortlist.add(before + end + delayed * ownIdle, node, place);
    }
  }

  /** Makes a listed child a node of the next level. Of two with the same jobs and the same last, the better stays. */
  private admit(
    level: Level,
    next: Level,
    fixed: number,
    list: Shortlist,
    child: number,
    holders: Int32Array,
  ): void {
    const { shop, rowSize, stageWeights } = this;
    const { jobs, stages, length } = shop;
    const parent = list.parent[child];
    const from = parent * rowSize;
    const job = level.rows[from + list.move[child]];
    const key = level.key[parent] ^ this.jobKeys[job];
    const slot = (key + job) & (holders.length - 1);
    const holder = holders[slot];
    const isTwin = holder >= 0 && next.key[holder] === key;
    if (isTwin && next.guide[holder] <= list.guide[child]) return;
    const node = isTwin ? holder : next.count++;
    const row = node * rowSize;
    const { rows } = next;
    holders[slot] = node;
    for (let cell = 0; cell < rowSize; cell++) rows[row + cell] = level.rows[from + cell];
    swapJobs(rows, row + fixed, row + list.move[child]);
    next.total[node] = level.total[parent] + append(shop, job, rows, row + jobs, row + jobs);
    let idle = level.idle[parent];
    for (let stage = 0; stage < stages; stage++) {
      const start = rows[row + jobs + stage] - length[job * stages + stage];
      idle += stageWeights[stage] * (start - level.rows[from + jobs + stage]);
    }
    next.idle[node] = idle;
    next.key[node] = key;
    next.guide[node] = list.guide[child];
  }
}
