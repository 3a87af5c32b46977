import type { Problem } from '../../../timeline/problem';
import { leastChain } from '../../assignment';
import type { PlanQuest } from '../../branch/quest';
import { branchAndBound } from '../../branch/search';
import { targetBelow } from '../../grain';
import type { Context, Work } from '../../method';
import { deadlineOf, limitOutOfReach } from '../goal';
import { bestJobOrder, completionQuest } from '../job-order';
import { byJob } from '../shop';
import { EVERY_ORDER } from '../sources';
import { likenessOf, raiseBound } from '../subgradient';
import { lineOf, type Line, type NoWaitShop } from './line';
import { LineModel } from './model';
import { LinePaths } from './paths';
import { Rebuilder } from './rebuild';

/** Beyond this only the assignment bound is used, to see whether the limit can be met at all. */
export const MOST_SEARCHED_JOBS = 120;
const STEPS_PER_JOB = 100;
const MOST_STEPS_TIMES_JOBS = 1_000_000;
/** The prices of the makespan that bounds on the total try, for each job. */
const MAKESPAN_PRICES = [0, 0.25, 1, 4];
/** The widest beam of a search that must not hold up the rest. */
const BRIEF_BEAM = 10_000;

/** A bound on the makespan. */
function assignmentBound({ jobs, delays }: Line): Work<number> {
  return leastChain(jobs, (before, job) => delays[before * jobs + job]);
}

class LineSolver {
  private readonly quest: PlanQuest;
  private readonly rebuilder: Rebuilder;
  private shortest: Int32Array;
  private short: LinePaths | undefined;
  private likeness: Float64Array | undefined;

  constructor(
    private readonly shop: NoWaitShop,
    private readonly line: Line,
    private readonly problem: Problem,
    private readonly context: Context,
  ) {
    this.quest = completionQuest(problem, context, line.unit);
    this.rebuilder = new Rebuilder(line, context.random);
    this.shortest = this.rebuilder.greedy();
  }

  private get makespan(): number {
    return this.line.time(this.shortest).makespan;
  }

  *run(): Work {
    const { shop, line, quest, context } = this;
    const { goal, now, jobs } = shop;
    if (!(yield* this.reachLimit(Infinity)) || jobs > MOST_SEARCHED_JOBS) return;
    if (goal.level === 1) {
      yield* this.shortenBelow(Infinity);
      context.bound(this.problem.goal.levels[0][0].weight * (now + this.makespan));
    }
    const deadline = deadlineOf(goal, now + this.makespan) - now;
    quest.offer(yield* this.rebuilder.improve(this.shortest, STEPS_PER_JOB * jobs, deadline));
    if (!context.best()) return;
    const cheap: LinePaths[] = [];
    for (const share of deadline < Infinity ? MAKESPAN_PRICES : [0]) {
      const paths = new LinePaths(line, 1, share * jobs);
      const allowance = share && paths.price * deadline;
      if (cheap.length > 0) paths.prices.set(cheap[cheap.length - 1].prices);
      yield* this.priced(
        paths,
        () => quest.best() + allowance,
        (value) => quest.bound(value - allowance),
      );
      cheap.push(paths);
    }
    const model = new LineModel(line, yield* this.shortPaths(), cheap, deadline);
    if (yield* branchAndBound(model, quest)) quest.conclude(EVERY_ORDER);
  }

  /**
   * Looks for an order within the limit, and tells the planner where there is none. Returns whether it has one.
   * With a finite `widestBeam` it is brief, and may leave the question open.
   */
  *reachLimit(widestBeam: number): Work<boolean> {
    const { shop, problem, context } = this;
    const limit = shop.goal.limit - shop.now;
    const steps = Math.min(STEPS_PER_JOB * shop.jobs, Math.ceil(MOST_STEPS_TIMES_JOBS / shop.jobs));
    this.shortest = bestJobOrder(problem, context) ?? this.shortest;
    this.shortest = yield* this.rebuilder.shorten(this.shortest, steps, shop.goal.level === 1 ? 0 : limit);
    this.quest.offer(this.shortest);
    if (this.makespan <= limit) return true;
    const isQuick = shop.jobs <= MOST_SEARCHED_JOBS / 2;
    if ((yield* assignmentBound(this.line)) <= limit) {
      if (widestBeam < Infinity ? !isQuick : shop.jobs > MOST_SEARCHED_JOBS) return false;
      const isSettled = yield* this.shortenBelow(limit, widestBeam);
      if (this.makespan <= limit || !isSettled) return this.makespan <= limit;
    }
    const isLeast = isQuick && (yield* this.shortenBelow(Infinity, BRIEF_BEAM));
    context.infeasible(limitOutOfReach(problem, shop.now + this.makespan, isLeast));
    return false;
  }

  /** Searches for the least makespan, or for any within a finite limit. Returns whether the search has finished. */
  private *shortenBelow(limit: number, widestBeam = Infinity): Work<boolean> {
    const cutoff = (): number => {
      if (limit === Infinity) return targetBelow(this.makespan, this.line.unit);
      return this.makespan <= limit ? -Infinity : limit;
    };
    const found = (order: Int32Array): void => this.quest.offer((this.shortest = order));
    const model = new LineModel(this.line, yield* this.shortPaths());
    return yield* branchAndBound(model, { cutoff, found, bound() {} }, { widestBeam });
  }

  private *shortPaths(): Work<LinePaths> {
    if (!this.short) {
      this.short = new LinePaths(this.line, 0, 1);
      yield* this.priced(this.short, () => this.makespan);
    }
    return this.short;
  }

  private *priced(paths: LinePaths, target: () => number, bound?: (value: number) => void): Work {
    const { stages, time, setup } = this.shop;
    this.likeness ??= likenessOf(
      Array.from({ length: stages }, (_, stage) =>
        byJob(this.shop, (step) => time[step + stage] + setup[step + stage]),
      ),
    );
    yield* raiseBound(paths, paths.prices, {
      target,
      bound,
      likeness: this.likeness,
      patience: 80,
      leastGain: 0.02,
    });
    yield* paths.solve(paths.prices);
  }
}

/** Settles whether the limit can be met, then the least makespan if that comes first, then the least total completion. */
export function* solveLine(shop: NoWaitShop, problem: Problem, context: Context): Work {
  yield* new LineSolver(shop, yield* lineOf(shop), problem, context).run();
}

/** Briefly looks for a plan within the limit, or for the proof that there is none. */
export function* tryLimit(shop: NoWaitShop, problem: Problem, context: Context): Work {
  yield* new LineSolver(shop, yield* lineOf(shop), problem, context).reachLimit(BRIEF_BEAM);
}
