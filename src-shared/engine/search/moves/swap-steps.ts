import { NONE } from '../../../timeline/problem';
import type { Move, Mover } from './mover';
import { endOfRun, putRun, someEntry, startOfRun } from './shift-steps';

/** Another step that runs where `step` could, not far off and often of the same family. NONE where there is none. */
export function somePartner(mover: Mover, step: number): number {
  const { draft, random } = mover;
  const reach = random.chance(0.6) ? 6 : draft.order.length / mover.stride;
  const entry = someEntry(mover, step, mover.someOption(step, 0.8), reach);
  const { family, count } = mover.problem.steps;
  const isKin = entry < count && family[entry] === family[step];
  const partner = isKin && entry !== step ? entry : draft.next[entry];
  return partner === step ? NONE : partner;
}

/** Gives two steps each other's place and machine. */
export function exchange(mover: Mover, step: number, partner: number): boolean {
  const { draft } = mover;
  const option = mover.optionBeside(step, partner);
  const partnerOption = mover.optionBeside(partner, step);
  if (option === NONE || partnerOption === NONE) return false;
  return (
    draft.moveTo(step, draft.position[partner], option) &&
    draft.moveTo(partner, draft.position[step], partnerOption)
  );
}

export const swapSteps: Move = (mover, step) => {
  const partner = somePartner(mover, step);
  return partner !== NONE && exchange(mover, step, partner);
};

/** Swaps two runs that go on at about the same time on different machines. */
export const swapRuns: Move = (mover, step) => {
  const { draft, problem, random } = mover;
  const { position, previous, next, order } = draft;
  const machine = problem.options.machine[mover.someOption(step, 1)];
  const near = mover.along(draft.entryBefore(machine, position[step]), random.between(-2, 3));
  if (machine === draft.machine[step] || near >= order.length) return false;
  const first = startOfRun(mover, step);
  const otherFirst = startOfRun(mover, near);
  let last = endOfRun(mover, step);
  let otherLast = endOfRun(mover, near);
  // Longer stretches swap what two machines do for a while, and leave the times much as they are.
  for (let more = random.chance(0.3) ? random.spread(6) : 0; more > 0; more--) {
    if (position[last] < position[otherLast]) last = next[last] === NONE ? last : endOfRun(mover, next[last]);
    else otherLast = next[otherLast] === NONE ? otherLast : endOfRun(mover, next[otherLast]);
  }
  const behind = (entry: number): number => (next[entry] === NONE ? order.length : position[next[entry]]);
  return (
    putRun(mover, first, last, near, position[previous[otherFirst]], behind(otherLast)) &&
    putRun(mover, otherFirst, otherLast, step, position[previous[first]], behind(last))
  );
};
