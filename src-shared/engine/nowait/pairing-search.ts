import { targetBelow } from '../grain';
import { allowedRise, type Random } from '../random';
import { settle } from '../settle';
import type { ShopMethod } from '../shop-methods';
import { rankPairs } from './job-pairs';
import { isOpenShop, neighbourPairs } from './open-pairs';
import { PairTour } from './pair-tour';
import { allCross, FULLY_USED, leastLength, OPEN_SOURCE, valueOf, type NoWaitShop } from './shop';
import { fromPairs } from './timetable';

/** Temperatures, as shares of the mean time of a step. */
const HOT = 0.03;
const COLD = 0.002;
const FIRST_ROUND_TRIES_PER_JOB = 100;
const VISITS_PER_SLICE = 300_000;

/** A seat of the tour that holds a job. */
function takenSeat({ jobs }: PairTour, nobody: number, random: Random): number {
  for (;;) {
    const seat = random.below(jobs.length);
    if (jobs[seat] !== nobody) return seat;
  }
}

/** Mostly another job's seat; else the seat beside one, or any seat, which splits a pair or joins two lone jobs. */
function otherSeat(tour: PairTour, nobody: number, random: Random): number {
  const kind = random.next();
  if (kind < 0.1) return random.below(tour.jobs.length);
  return takenSeat(tour, nobody, random) ^ (kind < 0.4 ? 1 : 0);
}

function maySwap({ sides }: NoWaitShop, { jobs }: PairTour, seat: number, other: number): boolean {
  return (
    seat !== other && sides[other & 1].mayBegin[jobs[seat]] + sides[seat & 1].mayBegin[jobs[other]] === 2
  );
}

/** Anneals over pairings in ever longer rounds. Each pairing is priced at its best order. */
export const pairingSearch: ShopMethod<NoWaitShop> = {
  id: 'nowait-pairing-search',
  name: 'Search over pairings, each ordered by Gilmore-Gomory',
  source: OPEN_SOURCE,
  role: 'improve',
  fits: allCross,
  *run(shop, _, context) {
    const { random } = context;
    const { nobody, sides } = shop;
    const { load } = sides[0];
    const tour = new PairTour(shop, isOpenShop(shop) ? neighbourPairs(shop) : rankPairs(shop, sides));
    const bound = valueOf(shop, leastLength(shop));
    const isSettled = (): boolean => settle(context, fromPairs(shop, tour.order()), bound, FULLY_USED);
    const triesPerSlice = Math.ceil(VISITS_PER_SLICE / (nobody + 50));
    let idle = tour.idle();
    let offered = idle;
    if (isSettled()) return;
    for (let tries = FIRST_ROUND_TRIES_PER_JOB * nobody; ; tries *= 1.5) {
      const cooling = (COLD / HOT) ** (1 / tries);
      let temperature = (HOT * load) / nobody;
      for (let tried = 1, mayOffer = true; tried <= tries; tried++, temperature *= cooling) {
        if (tried % triesPerSlice === 0 || tried === 1) {
          yield;
          mayOffer = true;
        }
        const seat = takenSeat(tour, nobody, random);
        const other = otherSeat(tour, nobody, random);
        if (maySwap(shop, tour, seat, other)) {
          const limit = idle + allowedRise(random, temperature);
          tour.swap(seat, other);
          const changed = tour.idle(limit);
          if (changed <= limit) idle = changed;
          else tour.swap(seat, other);
        }
        if (load + idle > targetBelow(load + offered) || !mayOffer) continue;
        // Offering a large plan costs as much as a slice of the search.
        mayOffer = nobody < 500;
        offered = idle;
        if (isSettled()) return;
      }
    }
  },
};
