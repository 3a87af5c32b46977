import { blankSolution } from '../../timeline/arrange';
import type { Problem } from '../../timeline/problem';
import type { Solution } from '../../timeline/solution';
import { sumOf } from '../numbers';
import { allowedRise, type Random } from '../random';
import type { Elite } from './tabu-search';

/** At first, members must lie this share of the mean distance apart. The demand shrinks as time runs out. */
const FIRST_SPACING = 0.35;
const MOST_BALANCING_TRIES = 60_000;

function distance(a: Elite, b: Elite): number {
  let total = 0;
  for (let step = 0; step < a.solution.option.length; step++) {
    total +=
      Math.abs(a.head[step] - b.head[step]) +
      (a.solution.option[step] === b.solution.option[step] ? 0 : a.makespan / 20);
  }
  return total;
}

/** Anneals the choice of machines alone, toward small and even loads. Where loads decide, orders cannot mend them. */
function balance({ steps, options, machines }: Problem, chosen: Int32Array, random: Random): void {
  const load = new Float64Array(machines.length);
  for (const option of chosen) load[options.machine[option]] += options.base[option];
  const scale = sumOf(load) / machines.length;
  const power = 2 + 6 * random.next();
  const cost = (minutes: number): number => (Math.max(0, minutes) / scale) ** power;
  let total = load.reduce((sum, own) => sum + cost(own), 0);
  const tries = Math.min(MOST_BALANCING_TRIES, 100 * options.count);
  for (let tried = 0; tried < tries; tried++) {
    const option = random.below(options.count);
    const was = chosen[options.step[option]];
    if (option === was) continue;
    const [from, to] = [options.machine[was], options.machine[option]];
    const change =
      cost(load[from] - options.base[was]) +
      cost(load[to] + options.base[option]) -
      cost(load[from]) -
      cost(load[to]);
    const temperature = ((0.3 * power * total) / steps.count) * (1 - tried / tries) ** 2;
    if (change > allowedRise(random, temperature)) continue;
    load[from] -= options.base[was];
    load[to] += options.base[option];
    chosen[options.step[option]] = option;
    total += change;
  }
}

/** Jobs in a random weave, on machines whose loads are even. */
export function randomSolution(problem: Problem, random: Random): Solution {
  const { jobs, steps, options } = problem;
  const solution = blankSolution(problem);
  const key = Float64Array.from(steps.job, () => random.next());
  for (let job = 0; job < jobs.count; job++)
    if (!jobs.anyOrder[job]) key.subarray(jobs.firstStep[job], jobs.firstStep[job + 1]).sort();
  solution.order.sort((a, b) => key[a] - key[b] || a - b);
  if (options.count > steps.count) balance(problem, solution.option, random);
  return solution;
}

/** Good solutions that differ, and the paths between them. */
export class Population {
  readonly members: Elite[] = [];
  private spacing = 0;

  /** Adds a member. Beyond `size`, the worse of two that lie too close goes, or else the worst. */
  add(elite: Elite, size: number, timeLeft: number): void {
    const { members } = this;
    const distances = members.map((member) => distance(member, elite));
    members.push(elite);
    if (members.length <= size) {
      this.spacing = (FIRST_SPACING * sumOf(distances)) / Math.max(1, distances.length);
      return;
    }
    const nearest = distances.indexOf(Math.min(...distances));
    const rivals = distances[nearest] <= this.spacing * timeLeft ? [members[nearest], elite] : members;
    members.splice(
      members.indexOf(rivals.reduce((worst, member) => (member.makespan > worst.makespan ? member : worst))),
      1,
    );
  }

  /** A solution part of the way from one member to another. Mixing their starts keeps every order that they share. */
  between(problem: Problem, random: Random): Solution {
    const [a, b] = random.shuffle([...this.members]);
    const share = 0.3 + 0.4 * random.next();
    const solution = blankSolution(problem);
    // Moving whole jobs a little keeps two close members from giving the same solution again.
    const jitter = problem.jobs.release.map(() => (random.next() * random.next() * a.makespan) / 25);
    const key = a.head.map(
      (head, step) => share * head + (1 - share) * b.head[step] + jitter[problem.steps.job[step]],
    );
    solution.order.sort((first, second) => key[first] - key[second] || first - second);
    solution.option.forEach(
      (_, step) => (solution.option[step] = (random.chance(share) ? a : b).solution.option[step]),
    );
    return solution;
  }
}
