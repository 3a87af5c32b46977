import { copyOf } from '../model/plain-data';
import type { Job } from '../model/scenario';
import { withLotScaled } from '../model/steps';
import { madeWhole } from '../planning/remainder';

/** Many lists give one time for the whole lot. That would make a larger lot free, so it grows in proportion. */
export function setQuantity(job: Job, quantity: number): void {
  const before = job.quantity;
  job.quantity = quantity;
  if (!before) return;
  for (const option of job.steps.flatMap((step) => step.options)) {
    if (option.timeByRank || !option.timePerPiece)
      Object.assign(option, withLotScaled(option, quantity / before));
  }
}

/** A new order for the same part as `job`: its route and times, without its dates, progress or pins. */
export function orderLike(job: Job, id: string): Job {
  const { name, quantity, family, customer, anyOrder, noWait } = job;
  const steps = job.steps.map((step) => {
    const { progress, pin, runningOn, notBefore, extra, ...route } = madeWhole(step);
    return route;
  });
  return copyOf({ id, name, quantity, family, customer, anyOrder, noWait, steps });
}
