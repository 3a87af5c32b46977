import type { Work } from '../method';
import type { ShopMethod } from '../shop-methods';
import { Sequence } from './sequence';
import { Sharing } from './sharing';
import type { LineShop, QueueKind } from './shop';

const MOST_JOBS = 16;
const SETS_PER_SLICE = 512;

function* costOfEverySet({ time }: LineShop, kind: QueueKind): Work<Float64Array> {
  const costs = new Float64Array(2 ** time.length);
  const sequence = new Sequence(time);
  for (let set = 1; set < costs.length; set++) {
    if (set % (8 * SETS_PER_SLICE) === 0) yield;
    sequence.clear();
    for (const job of kind.order) if (set & (1 << job)) sequence.add(job, kind);
    costs[set] = sequence.cost;
  }
  return costs;
}

function* bestQueues(shop: LineShop): Work<Int32Array> {
  const costs: Float64Array[] = [];
  for (const kind of shop.kinds) costs.push(yield* costOfEverySet(shop, kind));
  const queueCount = shop.kinds.length * shop.lineCount;
  const least = new Float64Array(2 ** shop.time.length).fill(Infinity, 1);
  const taken: Uint16Array[] = [];
  for (let queue = 0; queue < queueCount; queue++) {
    const cost = costs[Math.floor(queue / shop.lineCount)];
    const choice = (taken[queue] = new Uint16Array(least.length));
    for (let set = least.length - 1; set > 0; set--) {
      if (set % SETS_PER_SLICE === 0) yield;
      for (let part = set; part > 0; part = (part - 1) & set) {
        if (cost[part] + least[set ^ part] >= least[set]) continue;
        least[set] = cost[part] + least[set ^ part];
        choice[set] = part;
      }
    }
  }
  const queueOf = new Int32Array(shop.time.length);
  for (let queue = queueCount - 1, set = least.length - 1; queue >= 0; set ^= taken[queue--][set]) {
    for (const job of queueOf.keys()) if (taken[queue][set] & (1 << job)) queueOf[job] = queue;
  }
  return queueOf;
}

/** Proves small shops whatever their times, where branch and price needs times with a common unit. */
export const subsets: ShopMethod<LineShop> = {
  id: 'lines-subsets',
  name: 'Every split of the jobs among the lines',
  role: 'exact',
  fits: ({ time }) => time.length <= MOST_JOBS,
  *run(shop, _, context) {
    const sharing = new Sharing(shop, yield* bestQueues(shop));
    context.solved(
      sharing.solution(),
      'Every split of the jobs among the lines was priced, each line in its best order.',
    );
  },
};
