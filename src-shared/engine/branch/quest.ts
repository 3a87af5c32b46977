import type { Solution } from '../../timeline/solution';
import { bestValue } from '../cutoff';
import { roundUp, targetBelow } from '../grain';
import type { Context } from '../method';
import type { Quest } from './model';

/** A model's value and the timeline's may differ by this share. */
const AGREEMENT = 1e-7;

export interface QuestTerms {
  solutionOf(order: Int32Array): Solution;
  /** The goal's level is the model's value times this, plus `offset`. */
  weight?: number;
  offset?: number;
  /** Every order's value is a multiple of this. 0 where that is not known. */
  unit?: number;
  /** The level that the model minimises. The best plan must already be the best on those before it. */
  level?: number;
}

/** Looks for an order that beats the engine's best plan, and tells the engine what it finds. */
export class PlanQuest implements Quest {
  /** The timeline has confirmed every order that was found, so a finished search is a proof. */
  isSound = true;
  private readonly terms: Required<QuestTerms>;

  constructor(
    private readonly context: Context,
    terms: QuestTerms,
  ) {
    this.terms = { weight: 1, offset: 0, unit: 0, level: 0, ...terms };
  }

  /** The best plan's value in the model's terms. */
  best(): number {
    const { weight, offset, level } = this.terms;
    return (bestValue(this.context, level) - offset) / weight;
  }

  cutoff(): number {
    return targetBelow(this.best(), this.terms.unit);
  }

  found(order: Int32Array, value: number): void {
    this.offer(order);
    if (!(this.best() <= value + AGREEMENT * (1 + Math.abs(value)))) this.isSound = false;
  }

  offer(order: Int32Array): void {
    this.context.offer(this.terms.solutionOf(order));
  }

  bound(value: number): void {
    const { weight, offset, level, unit } = this.terms;
    if (level > 0 || !Number.isFinite(value)) return;
    this.context.bound(Math.min(roundUp(value, unit), this.best()) * weight + offset);
  }

  /** Call it when the search has finished. `why` is a sentence for a planner. */
  conclude(why: string): void {
    if (this.isSound && this.context.best()) this.context.exhausted(why);
  }
}
