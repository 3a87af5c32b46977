import type { Scenario } from '../model/scenario';
import { compile } from '../timeline/compile';
import type { Problem } from '../timeline/problem';
import { matches, type Match } from './match';
import type { Seat } from './messages';
import type { Method } from './method';
import { METHODS } from './registry';

/** An exact search gets this many times the time of the search that improves its plan. */
const EXACT_EFFORT = 6;
const BOUND_EFFORT = 0.1;
/** What is left to the general search beside a method that is made for the shop, but may not see every plan. */
const STANDBY_EFFORT = 0.03;

export function fittingMethods(scenario: Scenario): Method[] {
  return matches(compile(scenario), METHODS).map(({ method }) => method);
}

function ownEffort({ method, view }: Match, problem: Problem, seat: Seat): number {
  if (method.role === 'baseline') return 0;
  if (method.effort) return method.effort(view?.problem ?? problem, seat);
  if (method.role === 'improve') return 1;
  if (method.role === 'bound') return seat.index + 1 === seat.count ? BOUND_EFFORT : 0;
  if (seat.index > 0) return 0;
  return method.role === 'exact' ? EXACT_EFFORT : 1;
}

/** The share of a solver's time that each match gets. The general methods step back for specialised ones. */
export function efforts(found: readonly Match[], problem: Problem, seat: Seat): number[] {
  const own = found.map((match) => ownEffort(match, problem, seat));
  const hasOther = ({ id, role }: Method): boolean =>
    found.some(({ method }, index) => method.role === role && method.id !== id && own[index] > 0);
  return found.map(({ method }, index) => {
    const isGeneral = method.id === 'search' || method.id === 'exhaustive';
    return isGeneral && hasOther(method) ? own[index] * STANDBY_EFFORT : own[index];
  });
}
