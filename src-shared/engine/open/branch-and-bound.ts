import { fromStarts } from '../../timeline/arrange';
import { usesOnly } from '../../timeline/features';
import type { Problem } from '../../timeline/problem';
import { bestValue } from '../cutoff';
import { grainOf, targetBelow } from '../grain';
import type { Context, Method, Work } from '../method';
import { flowRoute, soleTerm } from '../shapes';
import { Precedences } from './precedences';

const MOST_STEPS = 150;
/** Beyond this a proof is unlikely, and the time is better spent on the general search. */
const MOST_STEPS_UNASKED = 64;
const FIRST_RUN_FAILURES = 100;
const STEPS_PER_SLICE = 3000;

/** Two steps that cannot overlap, and how often ordering them has led to a dead end. */
interface Conflict {
  step: number;
  other: number;
  failures: number;
}

/** A decision on the path to the current node, with what is needed to take it back. */
interface Decision {
  conflict: Conflict;
  first: number;
  isLastTry: boolean;
  size: number;
  head: Float64Array;
  tail: Float64Array;
}

class ShopSearch {
  private readonly known: Precedences;
  private readonly conflicts: Conflict[];
  private readonly path: Decision[] = [];
  private readonly grain: number;
  private readonly horizon: number;
  private nodes = 0;

  constructor(
    private readonly problem: Problem,
    private readonly context: Context,
    private readonly weight: number,
  ) {
    const known = (this.known = new Precedences(problem));
    this.conflicts = known.resources.flatMap((steps) =>
      steps.flatMap((step) =>
        steps
          .filter((other) => other < step && known.isOpen(step, other))
          .map((other) => ({ step, other, failures: 1 })),
      ),
    );
    this.grain = grainOf([...known.time, ...known.head]);
    this.horizon = known.time.reduce((sum, time) => sum + time, Math.max(...known.head) + 1);
  }

  /** Starts afresh after ever more failures, so that the conflicts which fail most move to the top of the tree. */
  *run(): Work {
    const { known, context } = this;
    known.tighten(Infinity);
    context.bound(this.weight * Math.max(...known.resources.map((steps) => known.earliestEnd(steps))));
    for (let failures = FIRST_RUN_FAILURES; ; failures *= 1.5) {
      if (yield* this.explore(failures)) break;
      this.restore(this.path[0]);
    }
    if (context.best())
      context.exhausted('Every order of the steps on each machine and in each job was tried or ruled out.');
  }

  /** True where the whole tree was searched. */
  private *explore(mostFailures: number): Work<boolean> {
    const { known, path } = this;
    const nodesPerSlice = Math.ceil(STEPS_PER_SLICE / known.count);
    for (let depth = 0, failures = 0; ;) {
      if (++this.nodes % nodesPerSlice === 0) yield;
      const best = bestValue(this.context);
      const target = Math.min(this.horizon, targetBelow(best / this.weight, this.grain));
      if (known.tighten(target)) {
        const conflict = this.tightestConflict(target);
        if (conflict) {
          this.decide(depth++, conflict);
          continue;
        }
        this.context.offer({ ...fromStarts(this.problem, known.head), holdWork: undefined });
      } else if (depth > 0) {
        path[depth - 1].conflict.failures++;
      }
      while (depth > 0 && path[depth - 1].isLastTry) depth--;
      if (depth === 0) return true;
      if (++failures > mostFailures) return false;
      const decision = path[depth - 1];
      this.restore(decision);
      decision.isLastTry = true;
      known.set(decision.conflict.step + decision.conflict.other - decision.first, decision.first);
    }
  }

  /** The open conflict with the least room for its failures. Undefined where the earliest starts make a plan. */
  private tightestConflict(target: number): Conflict | undefined {
    const { known } = this;
    const { head, time } = known;
    let tightest: Conflict | undefined;
    let least = Infinity;
    let overlaps = false;
    for (const conflict of this.conflicts) {
      const { step, other } = conflict;
      if (!known.isOpen(step, other)) continue;
      overlaps ||= head[step] + time[step] > head[other] && head[other] + time[other] > head[step];
      const room =
        2 * target - known.endWith(step, other) - known.endWith(other, step) + time[step] + time[other];
      const score = room / (conflict.failures * (time[step] + time[other] + 1e-9));
      if (score >= least) continue;
      least = score;
      tightest = conflict;
    }
    return overlaps ? tightest : undefined;
  }

  private decide(depth: number, conflict: Conflict): void {
    const { known } = this;
    const { step, other } = conflict;
    const first = known.endWith(step, other) <= known.endWith(other, step) ? step : other;
    const decision = (this.path[depth] ??= {
      conflict,
      first,
      isLastTry: false,
      size: 0,
      head: known.head.slice(),
      tail: known.tail.slice(),
    });
    decision.conflict = conflict;
    decision.first = first;
    decision.isLastTry = false;
    decision.size = known.size;
    decision.head.set(known.head);
    decision.tail.set(known.tail);
    known.set(first, step + other - first);
  }

  private restore({ size, head, tail }: Decision): void {
    this.known.undoTo(size);
    this.known.head.set(head);
    this.known.tail.set(tail);
  }
}

export const shopBranchAndBound: Method = {
  id: 'shop-branch-and-bound',
  name: 'Branch and bound for open, job and mixed shops',
  role: 'exact',
  fits: (problem) =>
    problem.steps.count <= MOST_STEPS &&
    problem.features.has('routes') &&
    soleTerm(problem, 'makespan') !== undefined &&
    usesOnly(problem, 'routes', 'anyOrder', 'lateStart', 'releases', 'noHolding'),
  effort: (problem, seat) =>
    seat.index === 0 && problem.steps.count <= MOST_STEPS_UNASKED && !flowRoute(problem) ? 3 : 0,
  run: (problem, context) => new ShopSearch(problem, context, problem.goal.levels[0][0].weight).run(),
};
