import { bestValue } from '../cutoff';
import { grainOf, roundUp, targetBelow } from '../grain';
import { withProgram, type LinearProgram } from '../lp/linear-program';
import type { Context, Work } from '../method';
import type { ShopMethod } from '../shop-methods';
import { branchOn, roundedQueues } from './branching';
import { ColumnGeneration, marginalPrices, type Node } from './column-generation';
import { gridOf } from './grid';
import { firstSharing, type Sharing } from './sharing';
import { SOURCE, valueOf, type LineShop } from './shop';
import { tabuSearch } from './tabu';
import { Windows } from './windows';

const MOST_JOBS = 400;
const FIRST_PATIENCE = 100;
const ROUNDING_PATIENCE = 5;
const WHY =
  'A linear program over whole lines, split until it left no doubt, shows that no sharing of the jobs costs less.';

/** Searches the node of least bound first. With `rootOnly`, or with rounded times, it gives the root's bound and stops. */
function* branchAndPrice(
  program: LinearProgram,
  sharing: Sharing,
  context: Context,
  rootOnly: boolean,
): Work {
  const { shop } = sharing;
  const grid = gridOf(shop);
  const grain = grid.isExact ? grainOf(grid.kinds.flatMap(({ weight }) => [...weight])) : 0;
  const bestCost = (): number => (bestValue(context) - shop.offset) / shop.scale;
  const isClosed = ({ bound }: Node): boolean => bound > targetBelow(bestCost(), grain);
  const generation = new ColumnGeneration(program, grid, sharing);
  const open: Node[] = [
    { windows: Windows.open(grid.time.length), bound: 0, prices: marginalPrices(sharing) },
  ];
  // The least bound of the nodes that could neither be closed nor split.
  let unsettled = Infinity;
  for (let node = open.pop(); node && !isClosed(node); node = open.pop()) {
    const current = node;
    const others = Math.min(unsettled, open.at(-1)?.bound ?? Infinity, bestCost());
    const report = (): void => context.bound(valueOf(shop, roundUp(Math.min(others, current.bound), grain)));
    const relaxation = yield* generation.solve(node, () => {
      report();
      return isClosed(current);
    });
    report();
    if (isClosed(node)) continue;
    if (relaxation) {
      sharing.reset(roundedQueues(grid, relaxation.shares));
      yield* tabuSearch(sharing, context.random, ROUNDING_PATIENCE);
      if (sharing.cost < bestCost()) context.offer(sharing.solution());
      if (isClosed(node)) continue;
    }
    if (rootOnly || !grid.isExact) return;
    const branch = relaxation && branchOn(grid, relaxation.shares);
    if (!branch) {
      unsettled = Math.min(unsettled, node.bound);
      continue;
    }
    const children = node.windows
      .split(branch.job, branch.aspect, branch.last)
      .map((windows) => ({ ...current, windows }));
    open.splice(open.findLastIndex(({ bound }) => bound >= current.bound) + 1, 0, ...children);
  }
  if (unsettled > targetBelow(bestCost(), grain)) context.exhausted(WHY);
}

function* fromGoodPlan(shop: LineShop, context: Context, rootOnly: boolean): Work {
  const sharing = firstSharing(shop);
  yield* tabuSearch(sharing, context.random, FIRST_PATIENCE);
  if (!context.offer(sharing.solution())) return;
  if (sharing.cost === 0) context.exhausted(WHY);
  else yield* withProgram((program) => branchAndPrice(program, sharing, context, rootOnly));
}

export const linesBranchAndPrice: ShopMethod<LineShop> = {
  id: 'lines-branch-and-price',
  name: 'Branch and price',
  source: SOURCE,
  role: 'exact',
  fits: ({ time }) => time.length <= MOST_JOBS,
  run: (shop, _, context) => fromGoodPlan(shop, context, false),
};

export const linesColumnGeneration: ShopMethod<LineShop> = {
  ...linesBranchAndPrice,
  id: 'lines-column-generation',
  name: 'Column generation: the linear bound, and a plan rounded from it',
  role: 'baseline',
  run: (shop, _, context) => fromGoodPlan(shop, context, true),
};
