import type { Problem } from '../../timeline/problem';
import { Incumbent } from '../incumbent';
import { matches, runMatch, type Match } from '../match';
import type { Context, Method, Work } from '../method';

/** A trial is a prelude, so an exact search gets no more slices than this. */
const MOST_SLICES = 200;
const FIRST_SEAT = { index: 0, count: 1 };

/** The methods that the engine would run on a problem, rules first. */
export function fitsOf(problem: Problem, methods: readonly Method[]): Match[] {
  return matches(problem, methods)
    .filter((fit) => fit.method.effort?.(fit.view?.problem ?? problem, FIRST_SEAT) !== 0)
    .sort((a, b) => Number(a.method.role === 'exact') - Number(b.method.role === 'exact'));
}

/** Runs the rules and the first exact search on a simplified problem, until that share of the budget is spent. */
export function* trial(problem: Problem, fits: Match[], context: Context, until: number): Work<Incumbent> {
  const incumbent = new Incumbent(problem);
  const { random, spent } = context;
  const surroundings = { random, spent, seat: FIRST_SEAT, tell: (): void => {}, hear: (): unknown[] => [] };
  for (const fit of fits) {
    let slices = 0;
    for (const pause of runMatch(fit, incumbent, surroundings)) {
      yield pause;
      const isLong = ++slices > 2 && (slices >= MOST_SLICES || spent() >= until);
      if (isLong || incumbent.proof()) break;
    }
    if (incumbent.proof() || fit.method.role === 'exact') break;
  }
  return incumbent;
}
