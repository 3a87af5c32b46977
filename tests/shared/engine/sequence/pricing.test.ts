import { describe, expect, it } from 'vitest';
import { channelTo } from '../../../../src-shared/engine/channel';
import { flowShopOf } from '../../../../src-shared/engine/flow/shop';
import { Incumbent } from '../../../../src-shared/engine/incumbent';
import { finish } from '../../../../src-shared/engine/method';
import type { Random } from '../../../../src-shared/engine/random';
import { search } from '../../../../src-shared/engine/search';
import { BestOrder } from '../../../../src-shared/engine/sequence/best-order';
import { commonDueShopOf, solutionOf } from '../../../../src-shared/engine/sequence/common-due/method';
import { MIDDLE, Partition } from '../../../../src-shared/engine/sequence/common-due/partition';
import { Shortlist } from '../../../../src-shared/engine/sequence/flow/beam';
import { CompletionWalk } from '../../../../src-shared/engine/sequence/flow/completion-walk';
import { makespanOf, onGrid } from '../../../../src-shared/engine/sequence/flow/grid-shop';
import { Insertion } from '../../../../src-shared/engine/sequence/flow/insertion';
import { MakespanBeam } from '../../../../src-shared/engine/sequence/flow/makespan-beam';
import { moveJob, placeNear, swapBlocks, swapJobs } from '../../../../src-shared/engine/orders';
import { BlockSearch } from '../../../../src-shared/engine/sequence/tardiness/block-search';
import { Dynasearch } from '../../../../src-shared/engine/sequence/tardiness/dynasearch';
import { costOf, tardinessShopOf } from '../../../../src-shared/engine/sequence/tardiness/shop';
import { Tour } from '../../../../src-shared/engine/sequence/tour/tour';
import { compile } from '../../../../src-shared/timeline/compile';
import type { Problem } from '../../../../src-shared/timeline/problem';
import { drawn, several } from '../drawn';
import { commonDueShop, flowShop, measured, oneMachine, shuffled } from './shops';

const JOBS = 9;
const randoms = (): Random[] => drawn(20, (random) => random);
const gridOf = (problem: Problem) => onGrid(flowShopOf(problem, 'setups', 'releases', 'lags')!);

function changed(order: Int32Array, change: (copy: Int32Array) => void): Int32Array {
  const copy = order.slice();
  change(copy);
  return copy;
}

function bestOrderOf(problem: Problem, random: Random, cost: (order: Int32Array) => number): BestOrder {
  const surroundings = { seat: { index: 0, count: 1 }, random, spent: () => 0, tell() {}, hear: () => [] };
  return new BestOrder(problem, channelTo(new Incumbent(problem), search, surroundings), cost);
}

function tardinessParts(problem: Problem, random: Random) {
  const shop = tardinessShopOf(problem);
  return [shop, bestOrderOf(problem, random, (order) => costOf(shop, order))] as const;
}

function ordersOf(jobs: number[]): number[][] {
  if (jobs.length === 0) return [[]];
  return jobs.flatMap((job) => ordersOf(jobs.filter((other) => other !== job)).map((rest) => [job, ...rest]));
}

describe('a predicted change is the real one', () => {
  it('for the best insertion in a flow shop', () => {
    for (const random of randoms()) {
      const problem = compile(flowShop(random, JOBS, 4, 'makespan'));
      const shop = gridOf(problem);
      const insertion = new Insertion(shop);
      insertion.load(shuffled(random, JOBS));
      for (let turn = 0; turn < 10; turn++) {
        const from = random.below(JOBS);
        const makespans = several(JOBS, (to) =>
          makespanOf(
            shop,
            changed(insertion.order, (order) => moveJob(order, from, to)),
          ),
        );
        insertion.insertBest(insertion.removeAt(from));
        expect(insertion.makespan).toBe(Math.min(...makespans));
        expect(problem.now + insertion.makespan * shop.unit).toBeCloseTo(
          measured(problem, insertion.order),
          3,
        );
      }
    }
  });

  it('for total completion in a flow shop, where a shortcut never hides a gain', () => {
    for (const random of randoms()) {
      const problem = compile(flowShop(random, JOBS, 3, 'totalCompletion'));
      const shop = gridOf(problem);
      const walk = new CompletionWalk(shop);
      walk.load(shuffled(random, JOBS));
      for (let turn = 0; turn < 20; turn++) {
        const first = random.below(JOBS - 1);
        const last = random.between(first + 1, JOBS - 1);
        moveJob(walk.trial, first, last);
        const change = walk.price(first, last, Infinity);
        expect(change * shop.unit).toBeCloseTo(
          measured(problem, walk.trial) - measured(problem, walk.order),
          3,
        );
        expect(walk.price(first, last, 0) > 0).toBe(change > 0);
        walk.keep(first);
      }
    }
  });

  it('for kicks and moves in a tour', () => {
    for (const random of randoms()) {
      const count = random.between(4, 40);
      const distances = Float64Array.from({ length: count * count }, () => random.below(50));
      const tour = new Tour(count, distances, 0);
      const real = () =>
        tour.stops.reduce(
          (sum, stop, place) => sum + distances[stop * count + tour.stops[(place + 1) % count]],
          0,
        );
      for (let stop = 0; stop < count; stop++) tour.meetNeighbours(stop, random);
      tour.load(shuffled(random, count));
      for (let turn = 0; turn < 5; turn++) {
        tour.kick(random);
        for (let length = real(); tour.improveNext(); length = tour.length) {
          expect(tour.length).toBe(real());
          expect(tour.length).toBeLessThanOrEqual(length);
        }
      }
      expect(new Set(tour.stops).size).toBe(count);
    }
  });

  it('for a pass of dynasearch, which gains at least what any one move would', () => {
    for (const random of randoms()) {
      const problem = compile(oneMachine(random, JOBS, random.pick(['weightedTardiness', 'totalTardiness'])));
      const [shop, best] = tardinessParts(problem, random);
      const dynasearch = new Dynasearch(shop, best);
      const order = shuffled(random, JOBS);
      dynasearch.timed.load(order);
      const change = finish(dynasearch.pass(JOBS));
      const reached = measured(problem, dynasearch.timed.order);
      expect(change).toBeCloseTo(reached - measured(problem, order), 6);
      const single = [moveJob, swapJobs].flatMap((move) =>
        several(JOBS ** 2, (pair) =>
          costOf(
            shop,
            changed(order, (copy) => move(copy, pair % JOBS, Math.floor(pair / JOBS))),
          ),
        ),
      );
      expect(reached).toBeLessThan(Math.min(...single) + 1e-6);
    }
  });

  it('for blocks and swaps with changeovers, where a bound never hides a gain', () => {
    for (const random of randoms()) {
      const measure = random.pick(['weightedTardiness', 'weightedCompletion'] as const);
      const problem = compile(oneMachine(random, JOBS, measure, random.between(2, JOBS)));
      const blocks = new BlockSearch(...tardinessParts(problem, random));
      for (let turn = 0; turn < 20; turn++) {
        const order = shuffled(random, JOBS);
        const [first, middle, end] = shuffled(random, JOBS + 1)
          .slice(0, 3)
          .sort();
        const real = (move: (copy: Int32Array) => void) =>
          measured(problem, changed(order, move)) - measured(problem, order);
        blocks.timed.load(order);
        const byBlocks = real((copy) => swapBlocks(copy, first, middle, end));
        expect(blocks.priceBlocks(first, middle, end, byBlocks + 1e-6)).toBeCloseTo(byBlocks, 6);
        if (end === JOBS) continue;
        const bySwap = real((copy) => swapJobs(copy, first, end));
        expect(blocks.priceSwap(first, end, bySwap + 1e-6)).toBeCloseTo(bySwap, 6);
      }
    }
  });

  it('for the sides of a common due date', () => {
    for (const random of randoms()) {
      const problem = compile(commonDueShop(random, JOBS));
      const partition = new Partition(commonDueShopOf(problem));
      for (let turn = 0; turn < 30; turn++) {
        const one = random.below(JOBS);
        const other = placeNear(random, one, JOBS, JOBS);
        const oneTo = random.below(2);
        const otherTo = one === partition.middle || other === partition.middle ? MIDDLE : random.below(2);
        const cost = partition.price(one, oneTo, other, otherTo);
        if (cost === Infinity) continue;
        partition.assign(one, oneTo);
        partition.assign(other, otherTo);
        expect(partition.cost).toBeCloseTo(cost, 6);
        expect(measured(problem, solutionOf(problem, partition, partition.side))).toBeCloseTo(cost, 6);
      }
    }
  });
});

it('a shortlist keeps the lowest guides', () => {
  for (const random of randoms()) {
    const width = random.between(1, 12);
    const guides = several(100, () => random.below(40));
    const list = new Shortlist(width);
    guides.forEach((guide, index) => list.add(guide, index, 0));
    list.trim();
    const kept = Float64Array.from(list.parent.subarray(0, list.size), (index) => guides[index]);
    expect(kept.sort()).toEqual(Float64Array.from(guides).sort().slice(0, width));
  }
});

it('a beam that says it dropped nothing has found the shortest order', () => {
  const orders = ordersOf([0, 1, 2, 3, 4, 5]).map((order) => Int32Array.from(order));
  for (const random of drawn(60, (each) => each)) {
    const problem = compile(flowShop(random, 6, random.between(2, 5), 'makespan'));
    const shop = gridOf(problem);
    const best = bestOrderOf(problem, random, (order) => makespanOf(shop, order));
    const beam = new MakespanBeam(shop, best);
    // A wide first pass must find the order as well as prove it.
    let width = random.pick([720, 1]);
    while (!finish(beam.pass(width, { first: best.cost / 2, last: best.cost - 1 }))) width *= 2;
    expect(best.cost).toBe(Math.min(...orders.map((order) => makespanOf(shop, order))));
  }
});
