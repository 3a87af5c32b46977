import { NONE } from '../../../timeline/problem';
import type { Move, Mover } from './mover';

/** An entry to stand behind, some way from a step's own time on the machine of one of its options. */
export function someEntry(mover: Mover, step: number, option: number, reach: number): number {
  const { draft, random, problem } = mover;
  const machine = problem.options.machine[option];
  const stays = machine === draft.machine[step];
  const direction = random.chance(0.5) ? 1 : -1;
  const places = random.spread(reach) - (stays ? 0 : 1);
  const home = stays ? step : draft.entryBefore(machine, draft.position[step]);
  const entry = mover.along(home, stays && direction < 0 ? -places - 1 : direction * places);
  const family = problem.steps.family[step];
  if (!mover.seeksFamily || family === NONE || random.chance(0.25)) return entry;
  const kin = mover.familyFrom(entry, family, direction, step);
  if (kin === NONE) return entry;
  return random.chance(0.5) ? kin : draft.previous[kin];
}

function reachOf({ draft, stride, random }: Mover): number {
  return random.chance(0.7) ? 6 : draft.order.length / stride;
}

/** Moves one step along its machine, or to another. */
export const shiftStep: Move = (mover, step) => {
  const { draft } = mover;
  const option = mover.someOption(step, 0.6);
  const entry = someEntry(mover, step, option, reachOf(mover));
  if (entry === step || entry === draft.previous[step]) return false;
  return mover.putBehind(step, entry, option);
};

/** Moves a step to a nearby place in the one order, which decides who a crew or an any-order job serves first. */
export const nudgeStep: Move = (mover, step) => {
  const { draft, random } = mover;
  const offset = (random.chance(0.5) ? 1 : -1) * (random.spread(3 * mover.stride) + 0.5);
  return draft.moveTo(step, draft.position[step] + offset, draft.option[step]);
};

/** The last step of the run that begins at a step: its family's run, or a few steps where families play no part. */
export function endOfRun({ draft, problem, random, seeksFamily }: Mover, first: number): number {
  const { family } = problem.steps;
  const byFamily = seeksFamily && random.chance(0.9);
  let last = first;
  for (let left = byFamily ? 24 : random.between(1, 3); left > 0 && draft.next[last] !== NONE; left--) {
    if (byFamily && family[draft.next[last]] !== family[first]) break;
    last = draft.next[last];
  }
  return last;
}

/** The first step of the family run that a step is in. */
export function startOfRun({ draft, problem, seeksFamily }: Mover, step: number): number {
  const { family, count } = problem.steps;
  let first = step;
  for (
    let left = 24;
    seeksFamily &&
    left > 0 &&
    draft.previous[first] < count &&
    family[draft.previous[first]] === family[step];
    left--
  ) {
    first = draft.previous[first];
  }
  return first;
}

/** Spreads the steps from `first` to `last` of a machine evenly between two positions, beside an entry. */
export function putRun(
  mover: Mover,
  first: number,
  last: number,
  entry: number,
  low: number,
  high: number,
): boolean {
  const { draft, links } = mover;
  let left = 1;
  for (let step = first; step !== last; step = draft.next[step]) left++;
  for (let step = first, place = low; left > 0; step = draft.next[step], left--) {
    const option = mover.optionBeside(step, entry);
    // Each goes as early as its job allows, which leaves the most room for those behind it.
    for (const other of links.before[step])
      if (draft.placeOf(other) < high) place = Math.max(place, draft.placeOf(other));
    place += Math.min(0.3, (high - place) / (left + 1));
    if (option === NONE || !draft.moveTo(step, place, option)) return false;
  }
  return true;
}

/** Moves a family run, or the front or back of one, to between two other runs. */
export const shiftRun: Move = (mover, step) => {
  const { draft, random, problem } = mover;
  const part = random.next();
  const first = part < 0.75 ? startOfRun(mover, step) : step;
  const last = part < 0.25 ? step : endOfRun(mover, step);
  const option = mover.someOption(first, 0.6);
  let entry = someEntry(mover, random.chance(0.5) ? first : last, option, 2 * reachOf(mover));
  if (mover.seeksFamily && entry < problem.steps.count) entry = endOfRun(mover, entry);
  const { position, machine, next, order } = draft;
  const isInside =
    machine[entry] === machine[first] &&
    position[entry] >= position[draft.previous[first]] &&
    position[entry] <= position[last];
  if (isInside) return false;
  return putRun(
    mover,
    first,
    last,
    entry,
    position[entry],
    next[entry] === NONE ? order.length : position[next[entry]],
  );
};
