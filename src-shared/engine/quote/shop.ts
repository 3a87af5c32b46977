import type { QuoteTerms } from '../../model/scenario';
import { fromJobOrder } from '../../timeline/arrange';
import { usesOnly } from '../../timeline/features';
import type { Problem } from '../../timeline/problem';
import { isSame } from '../grain';
import type { Context } from '../method';
import { flowRoute, soleTerm, sortedBy } from '../shapes';

export const SOURCE = 'Minsum and minmax scheduling on a proportionate flowshop with common flow-allowance';

/** A flow shop in which a job takes the same time on every machine, and whose goal is the cost of its quoted dates. */
export interface QuotingShop {
  terms: QuoteTerms;
  stages: number;
  shortestFirst: Int32Array;
}

export function quotingShop(problem: Problem): QuotingShop | undefined {
  const terms = problem.goal.quote;
  if (!terms || !soleTerm(problem, 'quoteCost') || problem.now < 0) return undefined;
  if (!usesOnly(problem, 'routes', 'lateStart', 'sameOrder', 'noHolding')) return undefined;
  const stages = flowRoute(problem)?.length;
  const { base } = problem.options;
  if (!stages || !base.every((time, step) => isSame(time, base[step - (step % stages)]))) return undefined;
  return { terms, stages, shortestFirst: sortedBy(problem.jobs.count, (job) => base[job * stages]) };
}

/** Offers orders of which one is the best. That is a proof where the rules leave nothing to choose but the order. */
export function offerOrders(
  problem: Problem,
  context: Context,
  orders: Iterable<number>[],
  why: string,
): void {
  for (const order of orders) context.offer(fromJobOrder(problem, order));
  const { noHolding, sameOrder } = problem.rules;
  const isOrderAll = noHolding && (sameOrder || !problem.features.has('routes'));
  if (isOrderAll && context.best()) context.exhausted(why);
}
