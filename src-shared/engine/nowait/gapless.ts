import { bestValue } from '../cutoff';
import { grainOf, targetBelow } from '../grain';
import type { Work } from '../method';
import type { Random } from '../random';
import { settle } from '../settle';
import { sortedBy } from '../shapes';
import type { ShopMethod } from '../shop-methods';
import { allCross, FULLY_USED, leastLength, valueOf, type NoWaitShop } from './shop';
import { fromPairs, type Pair } from './timetable';

const MOST_JOBS = 1000;
const TRIES_PER_SLICE = 100_000;
const SLICES_PER_DIVE = 8;
/** A pair may use this many jobs' shares of the idle time that is left. */
const SHARES = 4;

/** A partial plan on the way down, and the pair that it tried last. */
class Level {
  /** The jobs left, and after them nobody. */
  readonly jobs: Int32Array;
  count = 0;
  /** How far the second machine is behind the first, and the idle time that each may still have. */
  offset = 0;
  spareFirst = 0;
  spareSecond = 0;
  /** Places in `jobs`. Each partner is tried twice, once in each direction. */
  leader = 0;
  turn = 0;

  constructor(capacity: number) {
    this.jobs = new Int32Array(capacity + 1);
  }

  get pair(): Pair {
    const [leader, partner] = [this.jobs[this.leader], this.jobs[this.turn >> 1]];
    return this.turn & 1 ? [partner, leader] : [leader, partner];
  }
}

/**
 * Chains pairs that fit each other almost without a gap, depth first. The long jobs go first, since the short ones
 * that are then left have many more ways to fit.
 */
class Dive {
  private readonly levels: Level[];
  private tries = 0;

  constructor(private readonly shop: NoWaitShop) {
    this.levels = Array.from({ length: shop.nobody + 1 }, (_, depth) => new Level(shop.nobody - depth));
  }

  /** A plan no longer than `length`, if one turns up soon. */
  *within(length: number, random: Random): Work<Pair[] | undefined> {
    const { levels } = this;
    const { nobody, sides } = this.shop;
    const size = (job: number): number =>
      Math.max(sides[0].time[job], sides[1].time[job]) * (1 + 0.3 * random.next());
    levels[0].jobs.set([...sortedBy(nobody, (job) => -size(job)), nobody]);
    const [spareFirst, spareSecond] = sides.map(({ load }) => length * (1 + 1e-12) - load);
    Object.assign(levels[0], { count: nobody, offset: 0, spareFirst, spareSecond, leader: 0, turn: 1 });
    for (let depth = 0, slices = 0; depth >= 0 && slices < SLICES_PER_DIVE;) {
      if (levels[depth].count === 0) return levels.slice(0, depth).map(({ pair }) => pair);
      depth += this.advance(levels[depth], levels[depth + 1]) ? 1 : -1;
      if (this.tries < TRIES_PER_SLICE) continue;
      this.tries = 0;
      slices++;
      yield;
    }
    return undefined;
  }

  /** Moves on to the level's next pair that fits, and sets up the level below. */
  private advance(level: Level, below: Level): boolean {
    const { jobs, count, offset } = level;
    const { sides } = this.shop;
    const share = Math.min(1, SHARES / count);
    for (; level.leader < count; level.turn = 2 * ++level.leader + 1) {
      this.tries += 2 * count + 2 - level.turn;
      while (++level.turn < 2 * count + 2) {
        const outward = jobs[level.turn & 1 ? level.turn >> 1 : level.leader];
        const inward = jobs[level.turn & 1 ? level.leader : level.turn >> 1];
        const gap = offset - sides[0].time[outward] + sides[1].time[inward];
        if (gap > share * level.spareFirst || -gap > share * level.spareSecond) continue;
        if (!sides[0].mayBegin[outward] || !sides[1].mayBegin[inward]) continue;
        below.offset = sides[1].time[outward] - sides[0].time[inward];
        below.spareFirst = level.spareFirst - Math.max(0, gap);
        below.spareSecond = level.spareSecond - Math.max(0, -gap);
        below.count = below.leader = 0;
        below.turn = 1;
        for (let place = 0; place < count; place++) {
          if (jobs[place] !== outward && jobs[place] !== inward) below.jobs[below.count++] = jobs[place];
        }
        below.jobs[below.count] = jobs[count];
        return true;
      }
    }
    return false;
  }
}

/** Aims in turn at the bound and at a plan somewhere between that and the best. */
export const gapless: ShopMethod<NoWaitShop> = {
  id: 'nowait-gapless',
  name: 'Chains of pairs without gaps',
  role: 'improve',
  fits: (shop, { jobs }) => jobs.count <= MOST_JOBS && allCross(shop),
  *run(shop, problem, context) {
    const { random } = context;
    const dive = new Dive(shop);
    const grain = grainOf(problem.options.base);
    const least = leastLength(shop);
    const serial = shop.sides[0].load + shop.sides[1].load;
    for (let round = 0; ; round++) {
      const best = bestValue(context) / shop.term.weight - problem.now;
      const most = Math.max(least, Math.min(serial, targetBelow(best, grain)));
      const pairs = yield* dive.within(
        round % 2 ? least + (most - least) * Math.min(1, 1.5 * random.next()) : least,
        random,
      );
      if (pairs && settle(context, fromPairs(shop, pairs), valueOf(shop, least), FULLY_USED)) return;
      yield;
    }
  },
};
