import { countsJob, jobCost } from '../../timeline/measures';
import type { CompiledTerm } from '../../timeline/problem';
import type { Pool } from './pools';
import type { Relaxation } from './relaxation';

/**
 * A bound on a sum of completions from one pool, after Eastman, Even and Isaacs: m machines do no better than one
 * that is m times as fast and takes the jobs by weighted shortest time. It is exact for one machine without releases.
 */
export function completionBound(relaxed: Relaxation, pool: Pool, term: CompiledTerm): number {
  const { jobs, steps, now } = relaxed.problem;
  const weightOf = (step: number): number =>
    term.measure === 'weightedCompletion' ? jobs.weight[steps.job[step]] : 1;
  const stepOf = new Map<number, number>();
  for (const step of pool.steps) {
    const held = stepOf.get(steps.job[step]);
    if (
      countsJob(jobs, term, steps.job[step]) &&
      (held === undefined || relaxed.load[step] > relaxed.load[held])
    )
      stepOf.set(steps.job[step], step);
  }
  let others = 0;
  for (let job = 0; job < jobs.count; job++) {
    if (countsJob(jobs, term, job) && !stepOf.has(job))
      others += jobCost(jobs, term.measure, job, relaxed.earliestCompletion[job]);
  }
  const chosen = [...stepOf.values()];
  const count = pool.machines.length;
  const from = (head: number, minutes: Float64Array): number => {
    const ratio = (step: number): number => minutes[step] / Math.max(weightOf(step), 1e-300);
    let [total, done] = [others, 0];
    for (const step of chosen.sort((a, b) => ratio(a) - ratio(b) || 0)) {
      done += minutes[step];
      total +=
        weightOf(step) *
        (head + done / count + (minutes[step] * (count - 1)) / (2 * count) + relaxed.tail[step]);
    }
    return total;
  };
  const head = chosen.reduce((least, step) => Math.min(least, relaxed.earliestStart[step]), Infinity);
  return chosen.length === 0 ? -Infinity : Math.max(from(now, relaxed.load), from(head, relaxed.work));
}
