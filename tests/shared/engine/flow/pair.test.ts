import { describe, expect, it } from 'vitest';
import { generate } from '../../../../bench/generate';
import { iteratedDynasearch } from '../../../../src-shared/engine/flow/network/dynasearch';
import { gridOf } from '../../../../src-shared/engine/flow/network/grid';
import { NetworkSolver } from '../../../../src-shared/engine/flow/network/solve';
import { PAIR_BOUNDS } from '../../../../src-shared/engine/flow/pair/bounds';
import { BlendModel } from '../../../../src-shared/engine/flow/pair/model';
import { pairShopOf, totalCompletion, type PairShop } from '../../../../src-shared/engine/flow/pair/shop';
import { finish } from '../../../../src-shared/engine/method';
import { Random } from '../../../../src-shared/engine/random';
import { Run } from '../../../../src-shared/engine/run';
import type { Scenario } from '../../../../src-shared/model/scenario';
import { compile } from '../../../../src-shared/timeline/compile';
import { drawn, expectAgree, expectSound, provenBy, several, TIMES, timeSource, variedGoal } from '../drawn';
import { expectProves, expectSameObjective, planned, shop } from '../support';
import { BareQuest, bestOverOrders, expectModelFinds, route } from './support';

function pairScenario(random: Random, jobs: number): Scenario {
  const time = timeSource(random, 0);
  const setups = random.chance(0.6);
  return shop(
    2,
    several(jobs, () => route(several(2, () => ({ time: time(), setup: setups ? time() : 0 })))),
    'totalCompletion',
  );
}

const pairOf = (scenario: Scenario) => pairShopOf(compile(scenario))!;

/** The optimum by dynamic programming over sets of jobs and lags, with no bound and no other rule. */
function optimumOf({ jobs, first, setup, second }: PairShop): number {
  const labels = several(2 ** jobs, (): { free: number; total: number }[] => []);
  labels[0].push({ free: 0, total: 0 });
  labels.forEach((own, set) => {
    const firstFree = first.reduce((sum, time, job) => sum + ((set >> job) & 1) * time, 0);
    let least = Infinity;
    for (const { free, total } of own.sort((a, b) => a.free - b.free)) {
      if (total >= least) continue;
      least = total;
      for (let job = 0; job < jobs; job++) {
        const end = Math.max(firstFree + first[job], free + setup[job]) + second[job];
        if (!((set >> job) & 1)) labels[set | (1 << job)].push({ free: end, total: total + end });
      }
    }
  });
  return Math.min(...labels.at(-1)!.map(({ total }) => total));
}

const boundsOf = (pair: PairShop) =>
  Object.fromEntries(
    PAIR_BOUNDS.filter(({ label }) => label !== 'LP').map(({ label, of }) => [label, finish(of(pair))]),
  );

describe('bounds on two machines with setups', () => {
  it('stay below the optimum, in the order that the paper proves', () => {
    const chains = [
      'BK1 WT1 WT2 WT3 LR3',
      'WT2 WT4 LR4',
      'WT1 WT5',
      'BK2 SM1 SM2 SM3',
      'SM1 SM4',
      'BK2 LR0 LR1 LR2 LR3',
    ];
    for (const pair of drawn(150 * TIMES, (random) => pairOf(pairScenario(random, random.between(1, 7))))) {
      const bounds: Record<string, number> = { ...boundsOf(pair), optimum: optimumOf(pair) };
      for (const labels of chains.map((chain) => [...chain.split(' '), 'optimum'])) {
        labels
          .slice(1)
          .forEach((label, index) => expect(bounds[labels[index]], label).toBeLessThan(bounds[label] + 1e-6));
      }
    }
  });

  it("match the paper's example of three equal jobs", () => {
    const job = route([
      { time: 2, setup: 2 },
      { time: 4, setup: 6 },
    ]);
    expect(boundsOf(pairOf(shop(2, [job, job, job], 'totalCompletion')))).toMatchObject({
      WT2: 54,
      WT3: 60,
      WT4: 54,
      WT5: 50,
    });
  });

  it('each run as a method, and the linear program is at least the blend', async () => {
    for (const scenario of drawn(3, (random) => ({
      ...pairScenario(random, 6),
      ...variedGoal(random, 'totalCompletion'),
    }))) {
      const [optimum] = bestOverOrders(scenario)!;
      const bounds = new Map<string, number>();
      for (const { label } of PAIR_BOUNDS) {
        const { bound } = await planned(scenario, { method: `flow-bound-${label.toLowerCase()}` });
        expect(bound).toBeGreaterThan(optimum / 2);
        expect(bound).toBeLessThan(optimum + 1e-6);
        bounds.set(label, bound!);
      }
      expect(bounds.get('LP')).toBeGreaterThan(bounds.get('LR0')! * (1 - 1e-6));
    }
  });
});

describe('exact methods on two machines', () => {
  it.each(['flow-network', 'flow-network-bb1', 'flow-lr2-branch-and-bound', 'flow-setups-mip'])(
    '%s proves what exhaustive search proves',
    async (method) => {
      const draw = (random: Random) => ({
        ...pairScenario(random, random.between(2, 4)),
        ...variedGoal(random, 'totalCompletion'),
      });
      for (const scenario of drawn(6 * TIMES, draw)) await expectProves(method, scenario);
    },
  );

  it('keep an optimum through every filter and dominance rule', () => {
    drawn(40 * TIMES, (random) => {
      const pair = pairOf(pairScenario(random, random.between(1, 10)));
      const optimum = optimumOf(pair);
      expectModelFinds(new BlendModel(pair), optimum);
      const grid = gridOf(pair);
      for (const stage of grid?.isExact ? ['first', 'second', 'tentative'] : grid ? ['first'] : []) {
        const quest = new BareQuest(optimum * random.pick([1, 1.03]) + 0.01);
        const solver = new NetworkSolver(pair, grid!, quest);
        finish(solver.priceFirst());
        if (stage === 'tentative') finish(solver.searchSecond(false, optimum * 0.998));
        expect(
          finish(stage === 'first' ? solver.searchFirst() : solver.searchSecond(stage === 'second')),
        ).toBe(true);
        quest.expectOptimum(optimum);
      }
    });
  });

  it('agree at sizes where the second network has work to do', async () => {
    for (const scenario of several(2 * TIMES, (seed) =>
      generate(seed % 2 ? 'flow2-setups' : 'flow2-completion', 22, seed),
    )) {
      await expectAgree('flow-network-bb2', 'flow-lr2-branch-and-bound', scenario);
    }
  });

  it.each([0, 1])('prove alone on seat %i of two', async (index) => {
    const scenario = generate('flow2-setups', 20, 1);
    const plan = await new Run({ scenario, iterations: 1e5 }, {}, { index, count: 2 }).result();
    expect(plan).toMatchObject({
      status: 'optimal',
      objective: [await provenBy('flow-lr2-branch-and-bound', scenario)],
    });
  });

  it('leave a tight bound when they are stopped early', async () => {
    const plan = await planned(generate('flow2-setups', 60, 1), { method: 'flow-network', iterations: 100 });
    expect(plan.status).toBe('feasible');
    expect(plan.bound! / plan.objective[0]).toBeGreaterThan(0.99);
  });

  it('minimise the total after the makespan, or within a limit on it', async () => {
    for (const scenario of drawn(30 * TIMES, (random) => ({
      ...pairScenario(random, 6),
      now: random.pick([0, 4]),
    }))) {
      const total = [{ measure: 'totalCompletion' as const }];
      const ranked: Scenario = { ...scenario, goal: { minimize: [[{ measure: 'makespan' }], total] } };
      const max = bestOverOrders(ranked)![0] + 1;
      for (const timed of [
        ranked,
        { ...scenario, goal: { minimize: [total], limits: [{ measure: 'makespan' as const, max }] } },
      ]) {
        const plan = await planned(timed, { method: 'flow-lr2-branch-and-bound' });
        expect(plan.status).toBe('optimal');
        expectSameObjective(plan.objective, bestOverOrders(timed)!);
      }
    }
  });
});

describe('dynasearch', () => {
  it('ends where no single exchange or move helps', () => {
    for (const pair of drawn(20, (random) => pairOf(pairScenario(random, 14)))) {
      let order: number[] = [];
      finish(
        iteratedDynasearch(
          pair,
          Int32Array.from(pair.first.keys()),
          1,
          new Random(1),
          (found) => (order = [...found]),
        ),
      );
      const neighbours = order.flatMap((job, from) =>
        order.flatMap((other, to) => [
          order.with(from, other).with(to, job),
          order.toSpliced(from, 1).toSpliced(to, 0, job),
        ]),
      );
      expect(Math.min(...neighbours.map((own) => totalCompletion(pair, own)))).toBeGreaterThan(
        totalCompletion(pair, order) - 1e-6,
      );
    }
  });

  it('counts the later jobs that a move delays toward its next pause', () => {
    const jobs = 2000;
    const setup = new Float64Array(jobs);
    const times = (least: number) => setup.map((_, job) => least + ((job * 7) % 10));
    let timed = 0;
    const pair = {
      jobs,
      first: times(10),
      second: times(30),
      unit: 1,
      get setup() {
        timed++;
        return setup;
      },
    };
    iteratedDynasearch(pair, Int32Array.from(setup.keys()), 1, new Random(1), () => {}).next();
    // A slice is two million operations.
    expect(timed).toBeLessThan(2e6);
  });

  it('reaches the optimum of a small shop', async () => {
    const scenario = generate('flow2-setups', 12, 1);
    const optimum = optimumOf(pairOf(scenario));
    expect(await expectSound('flow-dynasearch', scenario, optimum, 3)).toBe(optimum);
  });
});
