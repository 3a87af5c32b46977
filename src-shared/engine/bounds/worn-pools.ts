/**
 * A machine cannot both keep its tool fresh and skip maintenance. The steps of a cycle are charged shares of one
 * maintenance that never add up to more than it, so each step takes at least its least worn time plus share.
 */
import { slack } from '../../model/clock';
import { wornTime } from '../../timeline/durations';
import { leastMinutes } from '../../timeline/least-times';
import type { MachineSpec, MaintenanceSpec, Problem } from '../../timeline/problem';
import { neverFalls, sumOf } from '../numbers';
import { firstChanges, type Pool } from './pools';

/** An option's least minutes of work, with its share of maintenance. */
type Charge = (option: number) => number;

const MOST_RANKS = 48;
/** Shares are fitted to at most this many of a machine's options. */
const SAMPLE = 48;

/** Whether an option's time depends on its rank alone, and never falls with it. */
function onlyWears({ options }: Problem, { wear, learning }: MachineSpec, option: number): boolean {
  if (learning || options.timeByRank[option] || options.growth[option] < 0 || wear?.byPiece) return false;
  return wear?.curve === 'table' ? neverFalls(wear.factors) : options.wearRate[option] >= 0;
}

/**
 * Shares by rank, from 1. In the best cycles the steps that suffer most come first, so each rank is dearer than the
 * next by what the step on the border between them would lose there.
 */
function sharesByRank(problem: Problem, sample: number[], minutes: number, maxJobs: number): number[] {
  const lossAt = (option: number, rank: number): number =>
    wornTime(problem, option, rank + 1) - wornTime(problem, option, rank);
  const byLoss = sample.toSorted((a, b) => lossAt(b, 1) - lossAt(a, 1));
  let shares = [minutes];
  for (let ranks = 2; ranks <= Math.min(MOST_RANKS, maxJobs); ranks++) {
    const above = new Array<number>(ranks).fill(0);
    for (let rank = ranks - 1; rank >= 1; rank--)
      above[rank - 1] = above[rank] + lossAt(byLoss[Math.floor((rank * byLoss.length) / ranks)], rank);
    const last = (minutes - sumOf(above)) / ranks;
    if (!(last >= 0)) break;
    shares = above.map((share) => share + last);
  }
  return shares.length < maxJobs ? [...shares, 0] : shares;
}

/** The ways to share out a maintenance: by rank, by pieces of the tool's life, and by minutes of its limit. */
function chargesOf(
  problem: Problem,
  machine: MachineSpec,
  upkeep: MaintenanceSpec,
  sample: number[],
): Charge[] {
  const { steps, options } = problem;
  const minutes = Math.min(...upkeep.time);
  const cycleFactor = Math.min(...upkeep.cycleFactors);
  const wearing = sample.filter((option) => onlyWears(problem, machine, option));
  const shares = wearing.length > 0 ? sharesByRank(problem, wearing, minutes, upkeep.maxJobs) : [0];
  const per = (limit: number): number => (limit < Infinity ? minutes / (limit + slack(limit)) : 0);
  const byRank: Charge = (option) => {
    if (!onlyWears(problem, machine, option)) return leastMinutes(problem, option);
    let least = Infinity;
    for (let rank = 1; rank <= shares.length; rank++)
      least = Math.min(least, wornTime(problem, option, rank) * cycleFactor + shares[rank - 1]);
    return least;
  };
  return [
    byRank,
    (option) => leastMinutes(problem, option) + per(upkeep.maxPieces) * steps.pieces[options.step[option]],
    (option) => leastMinutes(problem, option) * (1 + per(upkeep.maxWork)),
  ];
}

/** The dearest charge on a machine. The cycle under way has no maintenance before it, which is the credit. */
function bestCharge(
  problem: Problem,
  machine: MachineSpec,
  own: number[],
): { charge: Charge; credit: number } {
  const { maintenance, hours } = machine;
  let best = { charge: (option: number): number => leastMinutes(problem, option), credit: 0 };
  // A maintenance with hours of its own may cost the machine no working time.
  if (maintenance?.hours !== hours) return best;
  const sample = own.filter((_, index) => index % Math.ceil(own.length / SAMPLE) === 0);
  const worth = ({ charge, credit }: typeof best): number =>
    (sumOf(sample.map(charge)) * own.length) / sample.length - credit;
  for (const charge of chargesOf(problem, machine, maintenance, sample)) {
    const other = { charge, credit: Math.min(...maintenance.time) };
    if (worth(other) > worth(best)) best = other;
  }
  return best;
}

/** Spreads the one change that each family needs over its steps. */
function addFirstChanges(problem: Problem, pool: Pool): void {
  const { family } = problem.steps;
  const changes = firstChanges(problem, pool);
  const counts = new Int32Array(problem.families.count + 1);
  for (const step of pool.steps) counts[family[step] + 1]++;
  const slowest = Math.min(...pool.paces);
  for (const step of pool.steps)
    pool.load[step] += (slowest * (changes.get(family[step]) ?? 0)) / counts[family[step] + 1];
}

/** A pool whose load counts wear, maintenance and first changes, and in which slow machines count for less. */
export function wornPool(problem: Problem, pool: Pool): Pool {
  const { options, steps, machines } = problem;
  const isInside = new Uint8Array(steps.count);
  for (const step of pool.steps) isInside[step] = 1;
  const load = new Float64Array(steps.count).fill(Infinity);
  let credit = 0;
  const paces = pool.machines.map((machine) => {
    const own = machines[machine].options.filter((option) => isInside[options.step[option]]);
    const best = bestCharge(problem, machines[machine], own);
    const minutes = own.map((option) => best.charge(option) + options.setup[option]);
    const ratio = sumOf(own.map((option) => pool.load[options.step[option]])) / sumOf(minutes);
    // Any pace above 0 gives a true bound. This one makes a step's load about the same on every machine.
    const pace = ratio > 0 && ratio < Infinity ? ratio : 1;
    own.forEach((option, index) => {
      load[options.step[option]] = Math.min(load[options.step[option]], pace * minutes[index]);
    });
    credit += pace * best.credit;
    return pace;
  });
  const worn = { ...pool, load, paces, credit };
  addFirstChanges(problem, worn);
  return worn;
}
