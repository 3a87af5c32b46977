import { DAY, EPS } from '../model/clock';
import type { Job } from '../model/scenario';
import { completion, type Replay } from './replay';

/** A job that ends less than this before it is due is nearly late. */
const NEARLY_LATE = DAY;

export type Punctuality = 'late' | 'nearlyLate' | 'onTime' | 'undated';

export function punctuality(due: number | undefined, end: number): Punctuality {
  if (due === undefined) return 'undated';
  if (end > due + EPS) return 'late';
  return due - end < NEARLY_LATE ? 'nearlyLate' : 'onTime';
}

export interface JobTiming {
  job: Job;
  end: number;
  due: number | undefined;
  /** Negative for a job that ends early. */
  lateness: number | undefined;
  punctuality: Punctuality;
}

/** Every booked job, the latest first and those without a due date last. */
export function jobTimings({ jobs }: Replay): JobTiming[] {
  const timings: JobTiming[] = [];
  for (const route of jobs.values()) {
    const { job, due } = route;
    const end = completion(route);
    if (end === undefined) continue;
    timings.push({
      job,
      end,
      due,
      lateness: due === undefined ? undefined : end - due,
      punctuality: punctuality(due, end),
    });
  }
  const rank = ({ lateness }: JobTiming): number => lateness ?? -Number.MAX_VALUE;
  return timings.sort((a, b) => rank(b) - rank(a) || b.end - a.end);
}
