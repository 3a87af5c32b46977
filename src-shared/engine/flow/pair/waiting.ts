/** Bounds on the total time that jobs wait between the two machines. */
import { leastAssignment, leastChain } from '../../assignment';
import type { Work } from '../../method';
import { sumOf } from '../../numbers';
import type { PairShop } from './shop';

/** How long a job waits after one that has left a lag. */
export function waitAfter({ first, setup }: PairShop, lag: number, job: number): number {
  return Math.max(0, lag + setup[job] - first[job]);
}

/** By job: its least wait after some other job, of which each has waited as long as `waits` says. */
function waitsAfterOthers(shop: PairShop, waits: Float64Array): Float64Array {
  const lags = waits.map((wait, job) => wait + shop.second[job]);
  const shortest = lags.reduce((best, lag, job) => (lag < lags[best] ? job : best), 0);
  const nextLag = lags.reduce(
    (least, lag, job) => (job === shortest ? least : Math.min(least, lag)),
    Infinity,
  );
  return waits.map((_, job) => waitAfter(shop, job === shortest ? nextLag : lags[shortest], job));
}

const waitsAlone = (shop: PairShop): Float64Array => shop.first.map((_, job) => waitAfter(shop, 0, job));

/** Gives every job a predecessor. The first has none, and waits as if alone. */
function leastWaits(shop: PairShop, cost: (before: number, job: number) => number): Work<number> {
  return leastChain(shop.jobs, (before, job) =>
    before === shop.jobs ? waitAfter(shop, 0, job) : cost(before, job),
  );
}

/** Δ1: as if each job came first. */
export function waitingAlone(shop: PairShop): number {
  return sumOf(waitsAlone(shop));
}

/** Δ2: only one job comes first, and each other follows the job that holds it up least. */
export function waitingAfterOne(shop: PairShop): number {
  if (shop.jobs === 1) return waitingAlone(shop);
  const alone = waitsAlone(shop);
  const later = waitsAfterOthers(shop, alone);
  const saving = later.reduce((most, wait, job) => Math.max(most, wait - alone[job]), 0);
  return later.reduce((sum, wait) => sum + wait, -saving);
}

/** Δ3: the same for each position, with the jobs assigned to the positions. */
export function waitingByPosition(shop: PairShop): Work<number> {
  const waits = [waitsAlone(shop)];
  while (waits.length < shop.jobs) waits.push(waitsAfterOthers(shop, waits[waits.length - 1]));
  return leastAssignment(shop.jobs, (position, job) => waits[position][job]);
}

/** Δ4: each job follows another, and no two follow the same. */
export function waitingByPredecessor(shop: PairShop): Work<number> {
  return leastWaits(shop, (before, job) =>
    waitAfter(shop, waitAfter(shop, 0, before) + shop.second[before], job),
  );
}

/** Δ5: the wait after a predecessor, and what it costs the first machine to run a longer job before a shorter. */
export function waitingAndDisorder(shop: PairShop): Work<number> {
  const { first, second } = shop;
  return leastWaits(
    shop,
    (before, job) => waitAfter(shop, second[before], job) + Math.max(0, first[before] - first[job]),
  );
}
