import type { Work } from '../../method';
import { moveJob, swapJobs } from '../../orders';
import { Pace } from '../../pace';
import { RateScore, type RateShop } from './shop';

/** A gain must exceed rounding, or a move and its reverse could both count as one. */
const GAIN = 1 - 1e-13;

/** TPA: in Johnson's order, moves jobs forward within the first group and back within the second, if the deadline holds. */
export function* twoPhase(shop: RateShop): Work<Int32Array> {
  const { jobs, first, second, deadline } = shop;
  const order = shop.johnson.slice();
  const score = new RateScore(shop);
  const pace = new Pace();
  let { total } = score.of(order);
  function* tryMove(from: number, to: number): Work {
    moveJob(order, from, to);
    if (score.of(order).makespan <= deadline && score.total < GAIN * total) total = score.total;
    else moveJob(order, to, from);
    if (pace.spend(4 * jobs)) yield;
  }
  const early = order.filter((job) => first[job] <= second[job]).length;
  for (let to = 0; to < early; to++) for (let from = to + 1; from < early; from++) yield* tryMove(from, to);
  for (let to = jobs - 1; to > early; to--)
    for (let from = to - 1; from >= early; from--) yield* tryMove(from, to);
  return order;
}

/** FPIA: swaps neighbours from the end of Johnson's order, and starts from the end again after each gain. */
export function* fullInterchange(shop: RateShop): Work<Int32Array> {
  const order = shop.johnson.slice();
  const score = new RateScore(shop);
  const pace = new Pace();
  let { total } = score.of(order);
  for (let position = shop.jobs - 1; position > 0; position--) {
    swapJobs(order, position - 1, position);
    if (score.of(order).makespan <= shop.deadline && score.total < GAIN * total) {
      total = score.total;
      position = shop.jobs;
    } else swapJobs(order, position - 1, position);
    if (pace.spend(4 * shop.jobs)) yield;
  }
  return order;
}
