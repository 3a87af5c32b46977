import type { Problem } from '../timeline/problem';
import { channelTo, type Surroundings } from './channel';
import type { Incumbent } from './incumbent';
import type { Method, Work } from './method';
import { inWorkingMinutes, runInWorkingMinutes, type WorkingMinutes } from './working-minutes';

/** A method that fits, directly or once the shop's one calendar is mapped to working minutes. */
export interface Match {
  method: Method;
  view: WorkingMinutes | undefined;
}

export function matches(problem: Problem, methods: readonly Method[]): Match[] {
  if (problem.steps.count === 0) return [];
  const view = inWorkingMinutes(problem);
  return methods.flatMap((method): Match[] => {
    if (method.fits(problem)) return [{ method, view: undefined }];
    return view && method.fits(view.problem) ? [{ method, view }] : [];
  });
}

/** Runs a method on the incumbent's problem, on whichever clock it fits. */
export function* runMatch({ method, view }: Match, incumbent: Incumbent, surroundings: Surroundings): Work {
  if (view) yield* runInWorkingMinutes(method, view, incumbent, surroundings);
  else yield* method.run(incumbent.problem, channelTo(incumbent, method, surroundings));
}
