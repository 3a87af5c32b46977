import type { Job, Option, Step } from '../model/scenario';
import { withLotScaled } from '../model/steps';

function lotOption(option: Option, share: number, earlier: Step | undefined): Option {
  // A time that the planner's split left whole, as a subcontractor's, stays whole.
  const staysWhole =
    option.timePerPiece ||
    earlier?.options.some(({ on, time }) => on === option.on && time === option.time && time !== undefined);
  return staysWhole ? option : withLotScaled(option, share);
}

/**
 * A listed job as the lots into which the planner has split it. The later lots keep their quantities, the first
 * gets the rest, and the pieces that are done fill the lots in order. Undefined where nothing is left for the first.
 */
function asLots(listed: Job, first: Job, later: Job[]): Job[] | undefined {
  const whole = listed.quantity ?? 0;
  const rest = later.reduce((left, lot) => left - (lot.quantity ?? 0), whole);
  if (rest <= 0) return undefined;
  let piecesBefore = 0;
  return [{ ...first, quantity: rest }, ...later].map(({ id, quantity = 0, splitFrom, steps: earlier }) => {
    const steps = listed.steps.map(({ progress = 0, ...step }, index) => {
      const done = Math.min(1, (progress * whole - piecesBefore) / quantity);
      const options = step.options.map((option) =>
        lotOption(option, quantity / whole, earlier.at(index - listed.steps.length)),
      );
      return { ...step, options, ...(done > 0 && { progress: done }) };
    });
    piecesBefore += quantity;
    return { ...listed, id, quantity, steps, ...(splitFrom && { splitFrom }) };
  });
}

/** Today's list with the planner's splits made again. A job that waits for a split one waits for all its lots. */
export function withLots(listed: Job[], current: Job[]): Job[] {
  const ids = new Set(listed.map(({ id }) => id));
  const lots = new Map<string, Job[]>();
  for (const job of current) {
    if (job.splitFrom !== undefined && !ids.has(job.id))
      lots.set(job.splitFrom, [...(lots.get(job.splitFrom) ?? []), job]);
  }
  if (lots.size === 0) return listed;
  const old = new Map(current.map((job) => [job.id, job]));
  return listed.flatMap((job) => {
    const after = job.after?.flatMap((id) => [id, ...(lots.get(id)?.map((lot) => lot.id) ?? [])]);
    const [first, later, waiting] = [old.get(job.id), lots.get(job.id), after ? { ...job, after } : job];
    return (first && later && asLots(waiting, first, later)) ?? waiting;
  });
}
