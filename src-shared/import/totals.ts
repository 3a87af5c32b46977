import type { Job } from '../model/scenario';
import { isFinished, lotMinutes } from '../model/steps';

/** Figures to check against the source. Each step counts once, on its first machine. */
export interface Totals {
  jobs: number;
  steps: number;
  /** Minutes that are still to do. */
  work: number;
  setup: number;
}

export function totalsOf(jobs: readonly Job[]): Totals {
  const totals = { jobs: jobs.length, steps: 0, work: 0, setup: 0 };
  for (const { steps, quantity } of jobs) {
    totals.steps += steps.length;
    for (const step of steps) {
      const [option] = step.options;
      if (!option || isFinished(step)) continue;
      totals.work += lotMinutes(option, quantity) * (1 - (step.progress ?? 0));
      if (!step.progress) totals.setup += option.setup ?? 0;
    }
  }
  return totals;
}
