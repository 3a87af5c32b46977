import { leastOf } from '../numbers';
import { horizonOf } from './grid';
import type { Queues } from './shop';
import { columnOf, costAt, type Column, type Windows } from './windows';

const SKIPPED = 0;
const FOLLOWS = 1;
const OPENS = 2;

/** The part of a queue in which the longest job so far takes `longest`. Its jobs run by weight per minute. */
interface Segment {
  longest: number;
  horizon: number;
  jobs: number[];
  /** By job, as listed, and end. */
  choice: Uint8Array;
  /** By end: 1 where the cheapest queue of this and all lower segments ends in this one. */
  isLast: Uint8Array;
}

/**
 * Finds the queues of one kind whose cost is furthest below the prices of their jobs, by dynamic programming over
 * segments, jobs and end times. Without earlier stages there is one segment. Jobs without time are left out.
 */
export class Pricing {
  private readonly segments: Segment[];
  /** By end: the least reduced cost of a queue of the segments so far, and of one that ends in the present segment. */
  private readonly closed: Float64Array;
  private readonly open: Float64Array;

  constructor(
    private readonly grid: Queues,
    private readonly kind: number,
  ) {
    const { time } = grid;
    const { lead, order } = grid.kinds[kind];
    const timed = [...order].filter((job) => time[job] > 0);
    const lengths = lead === 0 ? [0] : [...new Set(timed.map((job) => time[job]))].sort((a, b) => a - b);
    this.segments = lengths.map((longest) => {
      const fitting = timed.filter((job) => lead === 0 || time[job] <= longest);
      const jobs = fitting.slice(fitting.findIndex((job) => time[job] >= longest));
      const horizon = horizonOf(grid, lead, longest);
      return {
        longest,
        horizon,
        jobs,
        choice: new Uint8Array(jobs.length * (horizon + 1)),
        isLast: new Uint8Array(horizon + 1),
      };
    });
    this.closed = new Float64Array(horizonOf(grid, lead, 0) + 1);
    this.open = this.closed.slice();
  }

  /** The least cost less prices of any queue within the windows, the empty one included. */
  solve(prices: Float64Array, windows: Windows): number {
    const { closed, open } = this;
    closed.fill(Infinity)[0] = 0;
    for (const segment of this.segments) {
      open.fill(Infinity);
      segment.choice.fill(SKIPPED);
      for (let row = 0; row < segment.jobs.length; row++) this.addJob(segment, row, prices, windows);
      for (let end = 1; end <= segment.horizon; end++) {
        segment.isLast[end] = open[end] < closed[end] ? 1 : 0;
        if (segment.isLast[end]) closed[end] = open[end];
      }
    }
    return leastOf(closed);
  }

  /** After `solve`: the cheapest queues of up to `count` different lengths. */
  cheapest(count: number): Column[] {
    const { closed } = this;
    const ends = [...closed.keys()].filter((end) => end > 0 && closed[end] < Infinity);
    return ends
      .sort((a, b) => closed[a] - closed[b])
      .slice(0, count)
      .map((end) => columnOf(this.grid, this.kind, this.queueEndingAt(end)));
  }

  private addJob(
    { longest, horizon, jobs, choice }: Segment,
    row: number,
    prices: Float64Array,
    windows: Windows,
  ): void {
    const { closed, open } = this;
    const kind = this.grid.kinds[this.kind];
    const job = jobs[row];
    const time = this.grid.time[job] | 0;
    const wait = kind.lead * longest;
    const from = Math.max(windows.from.ends[job], windows.from.completions[job] - wait);
    const to = Math.min(windows.to.ends[job], windows.to.completions[job] - wait);
    const opens = time >= longest;
    const first =
      Math.min(horizon + 1, Math.max(opens ? time : time + longest, kind.isEarly ? -to : from)) | 0;
    const last = Math.max(0, Math.min(horizon, kind.isEarly ? -from : to)) | 0;
    const weight = kind.weight[job];
    const atZero = costAt(kind, job, time, wait) - prices[job];
    const offset = row * (horizon + 1);
    for (let end = last; end >= first; end--) {
      const isOpening = opens && closed[end - time] < open[end - time];
      const cost = (isOpening ? closed[end - time] : open[end - time]) + atZero + weight * end;
      if (cost >= open[end]) continue;
      open[end] = cost;
      choice[offset + end] = isOpening ? OPENS : FOLLOWS;
    }
  }

  private queueEndingAt(length: number): number[] {
    const queue: number[] = [];
    for (let level = this.segments.length - 1, end = length; end > 0; level--) {
      const { horizon, jobs, choice, isLast } = this.segments[level];
      if (end > horizon || !isLast[end]) continue;
      for (let row = jobs.length - 1, made = SKIPPED; made !== OPENS; row--) {
        made = choice[row * (horizon + 1) + end];
        if (made === SKIPPED) continue;
        queue.push(jobs[row]);
        end -= this.grid.time[jobs[row]];
      }
    }
    return queue.reverse();
  }
}
