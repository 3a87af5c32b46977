import type { Hours } from '../../timeline/hours';
import { leastChange } from '../../timeline/least-times';
import { NONE, type Problem } from '../../timeline/problem';

/**
 * Machines that together must do some steps, since none of those can run anywhere else. The load of the steps that
 * a machine has ended by any moment is at most its working minutes times its pace, and `credit` more for the pool.
 */
export interface Pool {
  machines: number[];
  steps: number[];
  /** By step of the problem. */
  load: Float64Array;
  /** Each machine's hours. Where a step may run unattended, those in which it could. */
  hours: Hours[];
  paces: number[];
  credit: number;
}

/** A shop with more sets of machines than this is judged by the busiest. */
const MOST_POOLS = 64;

/** The groups of machines between which work can be passed, directly or by way of others. */
function joined(sets: readonly number[][]): number[][] {
  const groupOf = new Map<number, Set<number>>();
  for (const set of sets) {
    const group = groupOf.get(set[0]) ?? new Set<number>();
    for (const machine of set) {
      if (group.has(machine)) continue;
      for (const member of groupOf.get(machine) ?? [machine]) groupOf.set(member, group.add(member));
    }
  }
  return [...new Set(groupOf.values())].map((group) => [...group]);
}

/** The sets of machines that steps choose from, with `load` as each step's least minutes. */
export function poolsOf({ steps, options, machines }: Problem, load: Float64Array): Pool[] {
  const bySet = new Map<string, { machines: number[]; steps: number[]; load: number }>();
  for (let step = 0; step < steps.count; step++) {
    const own = options.machine.slice(steps.firstOption[step], steps.firstOption[step + 1]).sort();
    if (own.some((machine) => machines[machine].unlimited)) continue;
    const key = own.join();
    const set = bySet.get(key) ?? { machines: Array.from(own), steps: [], load: 0 };
    set.steps.push(step);
    set.load += load[step] / own.length;
    bySet.set(key, set);
  }
  const sets = [...bySet.values()].sort((a, b) => b.load - a.load);
  const chosen = sets.slice(0, MOST_POOLS).map((set) => set.machines);
  // Where sets cross, the machines that they join may be the tighter pool.
  for (const group of joined(sets.map((set) => set.machines))) {
    const isChosen = chosen.some((own) => own.length === group.length && own.includes(group[0]));
    if (group.length > 1 && !isChosen && chosen.length < 2 * MOST_POOLS) chosen.push(group);
  }
  return chosen.map((own) => {
    const members = new Set(own);
    const inside = sets
      .filter((set) => set.machines.every((machine) => members.has(machine)))
      .flatMap((set) => set.steps);
    const unattended = inside.some((step) => steps.unattended[step]);
    const hours = own.map((machine) => machines[machine][unattended ? 'unattendedHours' : 'hours']);
    return { machines: own, steps: inside, load, hours, paces: own.map(() => 1), credit: 0 };
  });
}

/** Pools that share no machine, so that what each must do adds up. */
export function separatePools(pools: readonly Pool[]): Pool[] {
  const used = new Set<number>();
  const separate: Pool[] = [];
  for (const pool of pools.toSorted((a, b) => b.machines.length - a.machines.length)) {
    if (pool.machines.some((machine) => used.has(machine))) continue;
    for (const machine of pool.machines) used.add(machine);
    separate.push(pool);
  }
  return separate;
}

/** The load that a pool can end between now and a moment. */
export function capacityOf({ hours, paces, credit }: Pool, moment: number): number {
  return hours.reduce((sum, own, index) => sum + paces[index] * own.workedUntil(moment), credit);
}

/** A moment before which a pool cannot have ended so much load. */
export function momentOf(pool: Pool, load: number): number {
  const { hours, paces, credit } = pool;
  const share = (load - credit) / paces.reduce((sum, pace) => sum + pace);
  const even = hours.map((own) => own.afterWorking(share));
  const alone = hours.map((own, index) => own.afterWorking(Math.max(0, load - credit) / paces[index]));
  let low = Math.min(...even);
  let high = Math.min(Math.max(...even), ...alone);
  for (let round = 0; round < 40 && high - low > 1e-4 && high < Infinity; round++) {
    const middle = (low + high) / 2;
    if (capacityOf(pool, middle) < load - 1e-4) low = middle;
    else high = middle;
  }
  return low;
}

/** By family that none of a pool's machines has at the start: the least minutes of the change to it. */
export function firstChanges(problem: Problem, pool: Pool): Map<number, number> {
  const { steps, options, machines, features } = problem;
  const families = new Set(pool.steps.map((step) => steps.family[step]));
  for (const machine of pool.machines) {
    families.delete(machines[machine].initial.family);
    for (const option of features.has('running') ? machines[machine].options : []) {
      if (steps.running[options.step[option]]) families.delete(steps.family[options.step[option]]);
    }
  }
  families.delete(NONE);
  const cheapest = (family: number): number =>
    Math.min(...pool.machines.map((machine) => leastChange(problem, machines[machine], family)));
  return new Map([...families].map((family) => [family, cheapest(family)]));
}

/** The minutes of changes that a pool cannot avoid. */
export function unavoidableChanges(problem: Problem, pool: Pool): number {
  return [...firstChanges(problem, pool).values()].reduce((sum, minutes) => sum + minutes, 0);
}
