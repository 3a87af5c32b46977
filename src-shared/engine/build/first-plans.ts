import { compareObjectives } from '../../model/goal';
import { fromJobOrder } from '../../timeline/arrange';
import { usesAny } from '../../timeline/features';
import type { Problem } from '../../timeline/problem';
import { breachOf, objectiveOf } from '../../timeline/score';
import type { Solution } from '../../timeline/solution';
import type { Timeline } from '../../timeline/timeline';
import type { Context, Work } from '../method';
import { Dispatcher } from './dispatcher';
import { jobLists } from './job-lists';
import { ListBuilder, mended } from './list-builder';
import type { Outlook } from './outlook';
import { PRICED_RULE, rulesFor, varied, type DispatchRule } from './rules';

interface ScoredRule {
  rule: DispatchRule;
  score: number[];
}

/** Makes plans from nothing, by dispatch rules and job lists, and offers each one that beats the last. */
export class FirstPlans {
  /** The best so far, valid or not. Its score is the breach, then the goal's levels. */
  best: { solution: Solution; score: number[] } | undefined;
  private bestRule: ScoredRule | undefined;
  private outlook: Outlook | undefined;
  private readonly builder: ListBuilder;
  private readonly dispatcher: Dispatcher | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly context: Context,
  ) {
    this.builder = new ListBuilder(problem);
    // Dispatching lets jobs overtake.
    this.dispatcher = usesAny(problem, 'sameOrder') ? undefined : new Dispatcher(problem);
  }

  /** Tries the classic rules, while `goOn` agrees. */
  *classic(goOn: () => boolean): Work {
    for (const rule of rulesFor(this.problem)) {
      if (this.best && !goOn()) break;
      yield* this.dispatch(rule);
    }
    for (const jobs of jobLists(this.problem)) {
      if (this.best?.score[0] === 0 && !goOn()) break;
      this.builder.build({ order: fromJobOrder(this.problem, jobs).order });
      this.consider(this.builder.timeline);
      yield;
    }
  }

  /** Tries the rule that goes by an outlook. */
  *priced(outlook: Outlook): Work {
    this.outlook = outlook;
    yield* this.dispatch(PRICED_RULE);
  }

  /** Varies the best dispatch rule up to `tries` times, while `goOn` agrees. The solvers share their best. */
  *tune(tries: number, goOn: () => boolean): Work {
    const { context } = this;
    for (let tried = 0; tried < tries && this.bestRule && goOn(); tried++) {
      for (const heard of context.hear() as ScoredRule[]) this.noteRule(heard);
      const before = this.bestRule;
      yield* this.dispatch(varied(before.rule, context.random));
      if (this.bestRule !== before) context.tell(this.bestRule);
    }
  }

  private noteRule(scored: ScoredRule): void {
    if (scored.rule.saving > 0 && !this.outlook) return;
    if (!this.bestRule || compareObjectives(scored.score, this.bestRule.score) <= 0) this.bestRule = scored;
  }

  private *dispatch(rule: DispatchRule): Work {
    if (!this.dispatcher) return;
    yield* this.dispatcher.run(rule, this.outlook);
    this.noteRule({ rule, score: this.consider(mended(this.dispatcher.timeline, this.builder)) });
    if (this.problem.steps.count > 100) yield;
  }

  private consider(timeline: Timeline): number[] {
    const score = [breachOf(timeline), ...objectiveOf(timeline)];
    if (this.best && compareObjectives(score, this.best.score) >= 0) return score;
    this.best = { solution: timeline.solution(), score };
    this.context.offer(this.best.solution);
    return score;
  }
}
