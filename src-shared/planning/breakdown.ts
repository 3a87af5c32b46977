import { nowOf } from '../model/clock';
import { changed, mapSteps, momentAt, refuse, withMachine, type Edit, type Planned } from './edit';
import { followFact } from './follow';
import { released } from './pins';
import { recordProgress } from './progress';

export interface Breakdown {
  machine: string;
  from: number;
  to: number;
  reason?: string;
  /** Takes what is running off the machine and unpins its work, so that a replan may put it elsewhere. */
  freeItsWork?: boolean;
}

function withWorkFreed(planned: Planned, machine: string): Planned {
  const steps = planned.scenario.jobs.flatMap((job) =>
    job.steps.flatMap(({ runningOn, progress = 0 }, step) =>
      runningOn === machine ? { job: job.id, step, machine, progress, running: false } : [],
    ),
  );
  const stopped =
    steps.length > 0 ? recordProgress(planned, { now: nowOf(planned.scenario), steps }) : undefined;
  const { scenario, plan } = stopped?.ok ? stopped : planned;
  return {
    scenario: mapSteps(scenario, (step) => (step.pin?.machine === machine ? released(step) : step)),
    plan,
  };
}

/** Takes a machine out for a while. Its work waits for it, until a replan finds something better. */
export function addBreakdown(planned: Planned, { machine, from, to, reason, freeItsWork }: Breakdown): Edit {
  if (!planned.scenario.machines.some(({ id }) => id === machine))
    return refuse(`There is no machine ${machine}.`);
  if (!(to > from)) return refuse(`The breakdown of ${machine} must end after it begins.`);
  const { scenario, plan } = freeItsWork ? withWorkFreed(planned, machine) : planned;
  const span = changed({ from: momentAt(scenario, from), to: momentAt(scenario, to), reason }, {});
  const down = withMachine(scenario, machine, (each) => ({
    ...each,
    downtime: [...(each.downtime ?? []), span],
  }));
  return followFact({ scenario: down, plan });
}
