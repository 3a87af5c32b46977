import type { Problem } from '../../../timeline/problem';
import { branchAndBound } from '../../branch/search';
import type { Context, Work } from '../../method';
import { EVERY_ORDER, paperMethods, SOURCES } from '../sources';
import { CustomerModel } from './model';
import { PartitionModel, partitionOrder } from './partition';
import { relaxedOrder } from './relaxation';
import { aroundBlock, bestSplit, dominantMachine, isFirstLonger, johnsonOrWeightier } from './rules';
import { customerQuest, customerShopOf, type CustomerShop } from './shop';

const MOST_JOBS = { partition: 5000, search: 400, relaxation: 200 };

const provenBy = (rule: (shop: CustomerShop) => Work<Int32Array>, why: string) =>
  function* (shop: CustomerShop, problem: Problem, context: Context): Work {
    const quest = customerQuest(shop, problem, context);
    quest.offer(yield* rule(shop));
    quest.conclude(why);
  };

export const CUSTOMER_METHODS = paperMethods(customerShopOf, SOURCES.twoCustomers, [
  {
    id: 'two-customers-o1',
    name: 'Longest second step first, split once (O1)',
    role: 'rule',
    fits: (shop) => !shop.countsTotal && isFirstLonger(shop),
    run: provenBy(
      bestSplit,
      'No job is longer on the second machine, so one of a few sorted orders is best.',
    ),
  },
  {
    id: 'two-customers-o2',
    name: "Shortest first, around one customer's jobs (O2)",
    role: 'rule',
    fits: (shop) => shop.countsTotal && dominantMachine(shop) !== undefined,
    run: provenBy(
      aroundBlock,
      'One machine is always the slower, so sorting by its times gives the best plan.',
    ),
  },
  {
    id: 'two-customers-h1',
    name: "Johnson's order, or the weightier customer first (H1)",
    role: 'rule',
    fits: ({ countsTotal }) => !countsTotal,
    *run(shop, problem, context) {
      customerQuest(shop, problem, context).offer(yield* johnsonOrWeightier(shop));
    },
  },
  {
    id: 'two-customers-dp1',
    name: "Dynamic program over two groups in Johnson's order (DP1)",
    role: 'exact',
    fits: ({ countsTotal, jobs }) => !countsTotal && jobs <= MOST_JOBS.partition,
    *run(shop, problem, context) {
      const quest = customerQuest(shop, problem, context, partitionOrder);
      if (yield* branchAndBound(new PartitionModel(shop), quest)) quest.conclude(EVERY_ORDER);
    },
  },
  {
    id: 'two-customers-h2',
    name: 'By completions in a linear relaxation (H2)',
    role: 'baseline',
    fits: ({ countsTotal, jobs }) => countsTotal && jobs <= MOST_JOBS.relaxation,
    *run(shop, problem, context) {
      const quest = customerQuest(shop, problem, context);
      const relaxed = yield* relaxedOrder(shop);
      if (!relaxed) return;
      quest.offer(relaxed.order);
      quest.bound(relaxed.bound);
    },
  },
  {
    id: 'two-customers-branch-and-bound',
    name: 'Branch and bound over job orders for two customers',
    role: 'exact',
    fits: ({ countsTotal, jobs }) => countsTotal && jobs <= MOST_JOBS.search,
    *run(shop, problem, context) {
      const quest = customerQuest(shop, problem, context);
      if (yield* branchAndBound(new CustomerModel(shop), quest)) quest.conclude(EVERY_ORDER);
    },
  },
]);
