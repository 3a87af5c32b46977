import { NONE, optionOn, type Problem } from '../../../timeline/problem';
import type { Random } from '../../random';
import type { Draft } from '../draft';
import { linksOf, type Links } from '../links';
import type { Tolls } from '../tolls';
import { Rebooker } from './rebooker';

/** Proposes one change to the draft, starting from a step. False where it finds none to make. */
export type Move = (mover: Mover, step: number) => boolean;

/** How far along a machine a step looks for its own family. */
const FAMILY_REACH = 12;

/** What all moves share: finding places on a machine, and taking a job's other steps along. */
export class Mover {
  readonly problem: Problem;
  readonly links: Links;
  readonly rebooker: Rebooker;
  readonly seeksFamily: boolean;
  /** About how many positions lie between two neighbours on a machine. */
  readonly stride: number;

  constructor(
    readonly draft: Draft,
    readonly random: Random,
    readonly tolls: Tolls,
  ) {
    const problem = (this.problem = draft.problem);
    this.rebooker = new Rebooker(draft, tolls, random);
    this.links = linksOf(problem);
    this.seeksFamily = problem.features.has('familySetups') || problem.features.has('keepFamiliesTogether');
    this.stride = problem.machines.filter(({ options }) => options.length > 0).length;
  }

  /** The step's own option, or with the given odds any of its options. */
  someOption(step: number, odds: number): number {
    const { firstOption } = this.problem.steps;
    const count = firstOption[step + 1] - firstOption[step];
    return count > 1 && this.random.chance(odds)
      ? firstOption[step] + this.random.below(count)
      : this.draft.option[step];
  }

  /** The entry `count` places along a machine's list, backward where negative, or the list's end. */
  along(entry: number, count: number): number {
    const { previous, next, order } = this.draft;
    let reached = entry;
    for (let left = count; left > 0 && next[reached] !== NONE; left--) reached = next[reached];
    for (let left = count; left < 0 && reached < order.length; left++) reached = previous[reached];
    return reached;
  }

  /** The nearest step of a family from an entry on, in a direction, or NONE. */
  familyFrom(entry: number, family: number, direction: number, skipped: number): number {
    const { previous, next, order } = this.draft;
    let reached = entry;
    for (let looks = 0; looks < FAMILY_REACH && reached !== NONE; looks++) {
      if (reached < order.length && reached !== skipped && this.problem.steps.family[reached] === family)
        return reached;
      if (direction < 0 && reached >= order.length) break;
      reached = direction < 0 ? previous[reached] : next[reached];
    }
    return NONE;
  }

  /** Puts a step straight behind an entry of a machine's list, and if it can, between its job's neighbours. */
  putBehind(step: number, entry: number, option: number): boolean {
    const { draft, links } = this;
    const after = draft.next[entry] === step ? draft.next[step] : draft.next[entry];
    const low = draft.position[entry];
    const high = after === NONE ? draft.order.length : draft.position[after];
    let first = low;
    let last = high;
    for (const other of links.before[step]) first = Math.max(first, draft.placeOf(other));
    for (const other of links.after[step]) last = Math.min(last, draft.placeOf(other));
    if (first >= high) first = last = high - 0.5;
    else if (last <= low) first = last = low + 0.5;
    return draft.moveTo(step, first + (last - first) * (0.02 + 0.96 * this.random.next()), option);
  }

  /** Puts a step somewhere beyond a place in the given direction, beside its own family where that is near. */
  putBeyond(step: number, place: number, direction: number): boolean {
    const { draft, random } = this;
    const { steps, options } = this.problem;
    const target = place + direction * (0.01 + random.next() * random.next() * 3 * this.stride);
    const option = this.someOption(step, 0.4);
    if (this.seeksFamily && steps.family[step] !== NONE && random.chance(0.85)) {
      const entry = draft.entryBefore(options.machine[option], target);
      const kin = this.familyFrom(
        direction < 0 ? entry : draft.next[entry],
        steps.family[step],
        direction,
        step,
      );
      if (kin !== NONE) {
        const beside = draft.position[kin] + (random.chance(0.5) ? 1 : -1) * (0.1 + 0.4 * random.next());
        if ((beside - place) * direction > 0) return draft.moveTo(step, beside, option);
      }
    }
    return draft.moveTo(step, target, option);
  }

  /** The option that runs a step on the machine where another entry stands, or NONE. */
  optionBeside(step: number, entry: number): number {
    const { draft } = this;
    return draft.machine[entry] === draft.machine[step]
      ? draft.option[step]
      : optionOn(this.problem, step, draft.machine[entry]);
  }

  /** Takes along every step that the moved ones have passed but must stay behind or ahead of. */
  mend(): boolean {
    const { draft, links } = this;
    for (let index = 0; index < draft.movedCount; index++) {
      const step = draft.moved[index];
      const place = draft.placeOf(step);
      for (const other of links.before[step]) {
        if (draft.placeOf(other) >= place && (draft.isMoved(other) || !this.putBeyond(other, place, -1)))
          return false;
      }
      for (const other of links.after[step]) {
        if (draft.placeOf(other) <= place && (draft.isMoved(other) || !this.putBeyond(other, place, 1)))
          return false;
      }
    }
    return true;
  }
}
