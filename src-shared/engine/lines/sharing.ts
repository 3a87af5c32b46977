import { blankSolution } from '../../timeline/arrange';
import { NONE, optionOn } from '../../timeline/problem';
import type { Solution } from '../../timeline/solution';
import { sumOf } from '../numbers';
import { Sequence } from './sequence';
import type { LineShop, QueueKind, Queues } from './shop';

export function kindOf({ kinds, lineCount }: Queues, queue: number): QueueKind {
  return kinds[Math.floor(queue / lineCount)];
}

/** Which queue each job is in, and what each queue costs in its best order. */
export class Sharing {
  readonly queueOf: Int32Array;
  readonly costs: Float64Array;
  private readonly sequence: Sequence;
  /** By kind and job: its place in the kind's order. */
  private readonly ranks: Int32Array[];
  /** By queue: its jobs, in the order of its kind. */
  private readonly members: number[][];

  constructor(
    readonly shop: LineShop,
    queueOf: ArrayLike<number>,
  ) {
    const { time, kinds, lineCount } = shop;
    this.queueOf = new Int32Array(time.length);
    this.costs = new Float64Array(kinds.length * lineCount);
    this.sequence = new Sequence(time);
    this.members = Array.from(this.costs, () => []);
    this.ranks = kinds.map(({ order }) => {
      const rank = new Int32Array(time.length);
      order.forEach((job, place) => (rank[job] = place));
      return rank;
    });
    this.reset(queueOf);
  }

  get cost(): number {
    return sumOf(this.costs);
  }

  reset(queueOf: ArrayLike<number>): void {
    const { kinds, lineCount } = this.shop;
    this.queueOf.set(queueOf);
    for (const members of this.members) members.length = 0;
    kinds.forEach(({ order }, kind) => {
      for (const job of order)
        if (Math.floor(queueOf[job] / lineCount) === kind) this.members[queueOf[job]].push(job);
    });
    this.members.forEach((_, queue) => (this.costs[queue] = this.costWith(queue, NONE, NONE)));
  }

  /** What a queue would cost without one job and with another. Either may be NONE. */
  costWith(queue: number, leaving: number, joining: number): number {
    const { sequence } = this;
    const kind = kindOf(this.shop, queue);
    const rank = this.rankIn(queue);
    const members = this.members[queue];
    let isWaiting = joining !== NONE;
    sequence.clear();
    for (let place = 0; place < members.length; place++) {
      if (isWaiting && rank[joining] < rank[members[place]]) {
        sequence.add(joining, kind);
        isWaiting = false;
      }
      if (members[place] !== leaving) sequence.add(members[place], kind);
    }
    if (isWaiting) sequence.add(joining, kind);
    return sequence.cost;
  }

  /** What it would add to move `job` to `queue`, in exchange for `other` unless that is NONE. */
  priceOf(job: number, queue: number, other: number): number {
    const home = this.queueOf[job];
    return (
      this.costWith(home, job, other) -
      this.costs[home] +
      this.costWith(queue, other, job) -
      this.costs[queue]
    );
  }

  move(job: number, queue: number): void {
    const home = this.queueOf[job];
    const rank = this.rankIn(queue);
    this.members[home].splice(this.members[home].indexOf(job), 1);
    this.members[queue].splice(
      this.members[queue].findLastIndex((other) => rank[other] < rank[job]) + 1,
      0,
      job,
    );
    this.queueOf[job] = queue;
    this.costs[home] = this.costWith(home, NONE, NONE);
    this.costs[queue] = this.costWith(queue, NONE, NONE);
  }

  /** By job: its place in the order of this queue's kind. */
  rankIn(queue: number): Int32Array {
    return this.ranks[Math.floor(queue / this.shop.lineCount)];
  }

  /** A queue's jobs in their best order. */
  jobsOf(queue: number): number[] {
    this.costWith(queue, NONE, NONE);
    return Array.from(this.sequence.jobs.subarray(0, this.sequence.size));
  }

  solution(): Solution {
    const { problem, machines, lineCount, time, due } = this.shop;
    const solution = blankSolution(problem);
    const holdWork = new Float64Array(problem.steps.count).fill(-Infinity);
    let position = 0;
    machines.forEach((route, line) => {
      const early = due === undefined ? [] : this.jobsOf(lineCount + line).reverse();
      const jobs = [...early, ...this.jobsOf(line)];
      let start = early.reduce((moment, job) => moment - time[job], due ?? -Infinity);
      for (const job of jobs) {
        route.forEach((machine, stage) => {
          const step = job * route.length + stage;
          solution.order[position++] = step;
          solution.option[step] = optionOn(problem, step, machine);
        });
        holdWork[(job + 1) * route.length - 1] = start;
        start += time[job];
      }
    });
    return due === undefined ? solution : { ...solution, holdWork };
  }
}

/** The queues that a solution of any method implies. About a due date, each line's jobs turn late where that is cheapest. */
export function queuesIn(
  { problem, machines, lineCount, kinds, due }: LineShop,
  { order, option }: Solution,
): Int32Array {
  const { steps, options, jobs } = problem;
  const queueOf = new Int32Array(jobs.count);
  machines.forEach((route, line) => {
    const own = order
      .filter((step) => options.machine[option[step]] === route.at(-1))
      .map((step) => steps.job[step]);
    let pull = due === undefined ? 0 : own.reduce((total, job) => total + jobs.weight[job], 0);
    for (const job of own) {
      queueOf[job] = pull > 0 ? lineCount + line : line;
      if (pull > 0) pull -= kinds[0].weight[job] + kinds[1].weight[job];
    }
  });
  return queueOf;
}

/** Deals jobs in turn to the queue in which each would cost least at the end. */
export function dealt(shop: Queues, order: Iterable<number>): Int32Array {
  const { time, kinds, lineCount } = shop;
  const queueOf = new Int32Array(time.length);
  const loads = new Float64Array(kinds.length * lineCount);
  for (const job of order) {
    let least = Infinity;
    for (let queue = 0; queue < loads.length; queue++) {
      const { weight, isEarly } = kindOf(shop, queue);
      const cost =
        kinds.length === 1 ? loads[queue] : weight[job] * (loads[queue] + (isEarly ? 0 : time[job]));
      if (cost >= least) continue;
      least = cost;
      queueOf[job] = queue;
    }
    loads[queueOf[job]] += time[job];
  }
  return queueOf;
}

/** The most urgent jobs first, which puts them nearest to the start or to the due date. */
export function firstSharing(shop: LineShop): Sharing {
  return new Sharing(shop, dealt(shop, shop.kinds[0].order));
}
