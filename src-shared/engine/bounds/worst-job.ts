import { countsJob } from '../../timeline/measures';
import type { CompiledTerm } from '../../timeline/problem';
import { capacityOf, momentOf, unavoidableChanges, type Pool } from './pools';
import type { Relaxation } from './relaxation';

/** How many different first starts are tried in a pool, and how many tails for each. */
const HEADS = 12;
const TAILS = 48;

function evenly<T>(items: T[], most: number): T[] {
  return items.length <= most
    ? items
    : Array.from({ length: most }, (_, index) => items[Math.floor((index * items.length) / most)]);
}

/** With m machines, the m least heads and tails are lost to the pool, whichever steps have them. */
function byParallelMachines(relaxed: Relaxation, pool: Pool, steps: number[]): number {
  const count = pool.machines.length;
  if (steps.length < count || pool.hours.some((hours) => !hours.always)) return -Infinity;
  const leastOf = (values: Float64Array): Float64Array =>
    Float64Array.from(steps, (step) => values[step]).sort();
  const [heads, tails] = [leastOf(relaxed.earliestStart), leastOf(relaxed.tail)];
  let total = steps.reduce((sum, step) => sum + relaxed.work[step], 0);
  let bound = Infinity;
  // A plan may leave machines unused, so the bound is the least over how many it uses.
  for (let used = 1; used <= count; used++)
    bound = Math.min(bound, (total += heads[used - 1] + tails[used - 1]) / used);
  return bound;
}

/**
 * Steps that start after some moment and have some tail must all pass through their pool in between. Setups and
 * maintenance may run before a job arrives, so they count only when the pool's whole time does.
 */
function byPool(relaxed: Relaxation, pool: Pool, term: CompiledTerm): number {
  const { problem, work, tail, earliestStart } = relaxed;
  const { jobs, steps } = problem;
  const dueOf = (step: number): number => (term.measure === 'makespan' ? 0 : jobs.due[steps.job[step]]);
  const counted = pool.steps.filter(
    (step) => countsJob(jobs, term, steps.job[step]) && dueOf(step) < Infinity && work[step] > 0,
  );
  counted.sort((a, b) => tail[b] - dueOf(b) - (tail[a] - dueOf(a)));
  // The pool has `before` minutes behind it when the steps begin, and `besides` more to do with the last.
  const through = (own: Pool, late: number[], load: Float64Array, before: number, besides = 0): number => {
    const every = Math.ceil(late.length / TAILS);
    let [bound, minutes, leastTail, due] = [-Infinity, before, Infinity, -Infinity];
    late.forEach((step, index) => {
      minutes += load[step];
      leastTail = Math.min(leastTail, tail[step]);
      due = Math.max(due, dueOf(step));
      const isLast = index + 1 === late.length;
      if (!isLast && index % every !== 0) return;
      const done = momentOf(own, isLast ? minutes + besides : minutes);
      bound = Math.max(bound, done + tail[step] - dueOf(step), relaxed.afterTail(done, leastTail) - due);
    });
    return bound;
  };
  const heads = [...new Set(counted.map((step) => earliestStart[step]))].sort((a, b) => a - b);
  const fromHead = (head: number): number => {
    const late = counted.filter((step) => earliestStart[step] >= head);
    return through(pool, late, work, capacityOf(pool, head));
  };
  const worn = relaxed.worn(pool);
  return Math.max(
    term.measure === 'makespan' ? byParallelMachines(relaxed, pool, counted) : -Infinity,
    through(pool, counted, pool.load, 0, unavoidableChanges(problem, { ...pool, steps: counted })),
    through(worn, counted, worn.load, 0),
    ...evenly(heads, HEADS).map(fromHead),
  );
}

/** A bound on the makespan or the greatest lateness, from each pool of machines with its steps' heads and tails. */
export function* worstJobBounds(relaxed: Relaxation, term: CompiledTerm): Generator<number> {
  for (const pool of relaxed.pools) yield byPool(relaxed, pool, term);
}
