import { NONE } from '../../timeline/problem';
import { targetBelow } from '../grain';
import type { Work } from '../method';
import type { Random } from '../random';
import type { ShopMethod } from '../shop-methods';
import { firstSharing, kindOf, queuesIn, type Sharing } from './sharing';
import { SOURCE, valueOf, type LineShop } from './shop';

const MOST_CANDIDATES = 80;
const SHORTEST_BAN = 3;
const VISITS_PER_SLICE = 200_000;

/** A job near `job` in the order of urgency, since an exchange of unlike jobs seldom pays. */
function neighbourOf(sharing: Sharing, job: number, random: Random): number {
  const { shop, queueOf, costs } = sharing;
  const queue = random.below(costs.length);
  const { order } = kindOf(shop, queue);
  const reach = 2 * costs.length;
  const rank = sharing.rankIn(queue)[job] + random.between(-reach, reach);
  return order[rank] ?? random.below(queueOf.length);
}

/**
 * Moves a job to another queue, or exchanges two, taking the best of a short list of candidates. A job that has moved
 * stays for a while, unless moving it gives the best cost yet. It leaves `sharing` at the best that it has seen.
 */
export function* tabuSearch(sharing: Sharing, random: Random, patience: number): Work {
  const { queueOf, costs } = sharing;
  const count = queueOf.length;
  const candidates = Math.min(MOST_CANDIDATES, 2 * count);
  const movesPerSlice = Math.ceil(VISITS_PER_SLICE / (candidates * (10 + (2 * count) / costs.length)));
  const bannedUntil = new Int32Array(count);
  const best = queueOf.slice();
  let cost = sharing.cost;
  let target = targetBelow(cost);
  for (let moves = 1, end = patience; moves <= end; moves++) {
    if (moves % movesPerSlice === 0) yield;
    let [mover, destination, partner, least] = [NONE, NONE, NONE, Infinity];
    for (let candidate = 0; candidate < candidates; candidate++) {
      const job = random.below(count);
      const other = random.chance(0.3) ? NONE : neighbourOf(sharing, job, random);
      const queue = other === NONE ? random.below(costs.length) : queueOf[other];
      if (queue === queueOf[job]) continue;
      const price = sharing.priceOf(job, queue, other);
      const isBanned = bannedUntil[job] > moves || (other !== NONE && bannedUntil[other] > moves);
      if (price >= least || (isBanned && cost + price > target)) continue;
      mover = job;
      destination = queue;
      partner = other;
      least = price;
    }
    if (mover === NONE) continue;
    if (partner !== NONE) sharing.move(partner, queueOf[mover]);
    sharing.move(mover, destination);
    bannedUntil[mover] = moves + SHORTEST_BAN + random.below(Math.min(8, count / 5));
    if (partner !== NONE) bannedUntil[partner] = bannedUntil[mover];
    cost = sharing.cost;
    if (cost > target) continue;
    target = targetBelow(cost);
    best.set(queueOf);
    // A search that keeps improving still ends, so that its result is seen.
    end = Math.min(moves + patience, 4 * patience);
  }
  sharing.reset(best);
}

const PATIENCE = 200;

/** Searches on from the best plan, each time after a few random moves. */
export const repeatedTabu: ShopMethod<LineShop> = {
  id: 'lines-tabu',
  name: 'Tabu search over the sharing of jobs among lines',
  source: SOURCE,
  role: 'improve',
  *run(shop, _, context) {
    const { random } = context;
    const sharing = firstSharing(shop);
    for (;;) {
      const before = sharing.cost;
      yield* tabuSearch(sharing, random, PATIENCE);
      const best = context.best();
      if (!best || valueOf(shop, sharing.cost) <= targetBelow(best.objective[0])) {
        context.offer(sharing.solution());
      } else {
        if (sharing.cost >= before || random.chance(0.5)) sharing.reset(queuesIn(shop, best.solution));
        for (let kicks = random.between(1, 4); kicks > 0; kicks--) {
          sharing.move(random.below(shop.time.length), random.below(sharing.costs.length));
        }
      }
      yield;
    }
  },
};
