import { settle } from '../settle';
import type { ShopMethod } from '../shop-methods';
import { firstSharing } from './sharing';
import { queueKind, SOURCE, valueOf, type LineShop } from './shop';

/**
 * Eastman, Even and Isaacs: the queues are no faster than one that is as fast as all together. Beside that, each job
 * takes its own time on every stage. About a due date a job counts at the lesser of its weights, less its own time.
 */
function pooledBound({ time, kinds, lineCount, due }: LineShop): number {
  const least = time.map((_, job) => Math.min(...kinds.map(({ weight }) => weight[job])));
  const queues = kinds.length * lineCount;
  const ownShare = due === undefined ? 1 + kinds[0].lead : 0;
  let before = 0;
  let waiting = 0;
  let own = 0;
  for (const job of queueKind(time, least, 0, false).order) {
    waiting += (least[job] * (before - ((queues - 1) * time[job]) / 2)) / queues;
    own += least[job] * ownShare * time[job];
    before += time[job];
  }
  return Math.max(0, waiting) + own;
}

export const insertion: ShopMethod<LineShop> = {
  id: 'wspt-mci',
  name: 'Weighted shortest first with minimum cost insertion',
  source: SOURCE,
  role: 'rule',
  *run(shop, _, context) {
    const solution = firstSharing(shop).solution();
    const { weight } = shop.kinds[0];
    if (shop.due === undefined && weight.every((own) => own === weight[0])) {
      context.solved(
        solution,
        'All jobs count alike, so the shortest go first, each to the line that is free first.',
      );
    } else if (shop.due === undefined && shop.lineCount === 1) {
      context.solved(
        solution,
        'Jobs run by weight per minute, except where a short one gains by passing longer ones.',
      );
    } else {
      settle(
        context,
        solution,
        valueOf(shop, pooledBound(shop)),
        'No sharing of the work among the lines can cost less.',
      );
    }
    yield;
  },
};
