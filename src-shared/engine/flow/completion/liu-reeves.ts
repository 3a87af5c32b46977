import type { Work } from '../../method';
import { swapJobs } from '../../orders';
import { Pace } from '../../pace';
import { advance, type FlowShop } from '../shop';

const FIELDS = ['time', 'setup', 'growth', 'lag'] as const;

/** A job with the mean times of those that are left, but for one. */
class MeanJob {
  readonly shop: FlowShop;
  private readonly sums: Float64Array[];

  constructor(private readonly real: FlowShop) {
    const blank = (): Float64Array => new Float64Array(real.stages);
    this.shop = { ...real, time: blank(), setup: blank(), growth: blank(), lag: blank(), earliest: blank() };
    this.sums = FIELDS.map(blank);
    for (let job = 0; job < real.jobs; job++) this.count(job, 1);
  }

  count(job: number, times: number): void {
    FIELDS.forEach((field, index) => {
      const sums = this.sums[index];
      for (let stage = 0; stage < sums.length; stage++)
        sums[stage] += times * this.real[field][job * sums.length + stage];
    });
  }

  leaveOut(job: number, others: number): void {
    for (let index = 0; index < FIELDS.length; index++) {
      const [sums, own, mean] = [this.sums[index], this.real[FIELDS[index]], this.shop[FIELDS[index]]];
      for (let stage = 0; stage < sums.length; stage++)
        mean[stage] = (sums[stage] - own[job * sums.length + stage]) / others;
    }
  }
}

/**
 * Liu and Reeves, LR(1): appends the job of least index. The index weighs the idle time that the job causes, most
 * on early machines and early in the order, with its completion and that of a mean job after it.
 */
export function* liuReeves(shop: FlowShop): Work<Int32Array> {
  const { jobs, stages } = shop;
  const order = Int32Array.from({ length: jobs }, (_, job) => job);
  const free = new Float64Array(stages).fill(shop.now);
  const after = new Float64Array(stages);
  const mean = new MeanJob(shop);
  const pace = new Pace();
  for (let position = 0; position < jobs - 1; position++) {
    let [choice, leastIndex, leastIdle] = [position, Infinity, Infinity];
    for (let candidate = position; candidate < jobs; candidate++) {
      const end = advance(shop, order[candidate], position, free, 0, after, 0);
      let idle = 0;
      for (let stage = 1; stage < stages; stage++) {
        const weight = stages / (stage + 1 + (position * (stages - stage - 1)) / Math.max(1, jobs - 2));
        idle += weight * Math.max(0, after[stage - 1] - free[stage]);
      }
      mean.leaveOut(order[candidate], jobs - position - 1);
      const index =
        (jobs - position - 2) * idle + end + advance(mean.shop, 0, position + 1, after, 0, after, 0);
      if (index < leastIndex || (index === leastIndex && idle < leastIdle))
        [choice, leastIndex, leastIdle] = [candidate, index, idle];
    }
    swapJobs(order, position, choice);
    advance(shop, order[position], position, free, 0, free, 0);
    mean.count(order[position], -1);
    if (pace.spend(20 * (jobs - position) * stages)) yield;
  }
  return order;
}
