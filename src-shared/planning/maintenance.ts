/** Maintenance by hand. A maintenance is named by the step that follows it. */
import { breakDown, workOf } from '../check';
import { refuse, withMachine, withPin, withStep, type Edit, type Planned } from './edit';
import { followAroundPins, keepOrFollow } from './follow';
import { stepKey, visitsByMachine, withVisits, workByStep, type StepRef } from './step-ref';

/** The scenario and the plan to follow, with a maintenance demanded or forbidden before a step. */
function decided({ scenario, plan }: Planned, before: StepRef, wanted: boolean): Planned {
  const visits = visitsByMachine(plan);
  const visit = [...visits.values()].flat().find(({ work }) => stepKey(work) === stepKey(before));
  if (!visit) return { scenario, plan };
  const { machine, start } = visit.setup ?? visit.work;
  visit.maintenance = wanted ? { kind: 'maintenance', machine, start, end: start } : undefined;
  return {
    scenario: withStep(scenario, before, (step) => withPin(step, { machine, maintenance: wanted })),
    plan: withVisits(plan, visits),
  };
}

function obstacleToAdding({ scenario, plan }: Planned, before: StepRef): string | undefined {
  const work = workOf(breakDown(scenario, plan), before);
  if (!work) return `The plan does not book that step of job ${before.job}.`;
  const { machine } = work;
  if (!machine.maintenance) return `${machine.id} has no maintenance time. Give it one on the Shop screen.`;
  if (work.step.runningOn !== undefined)
    return `Job ${before.job} is running, so nothing can come before it.`;
  if (work.maintenance) return `${machine.id} is maintained before job ${before.job} already.`;
  const isFresh =
    work.rank === 1 &&
    (work.cycle > (machine.maintenancesDone ?? 0) + 1 ||
      !(machine.workSinceMaintenance || machine.piecesSinceMaintenance));
  return isFresh ? `${machine.id} has done no work since its last maintenance.` : undefined;
}

/** A fixed number of maintenances follows the planner's hand. */
function followWithCount(wished: Planned, id: string | undefined, by: number): Edit {
  const maintenance = wished.scenario.machines.find((machine) => machine.id === id)?.maintenance;
  if (id === undefined || maintenance?.count === undefined) return followAroundPins(wished);
  const count = Math.max(0, maintenance.count + by);
  const scenario = withMachine(wished.scenario, id, (machine) => ({
    ...machine,
    maintenance: { ...maintenance, count },
  }));
  return followAroundPins({ ...wished, scenario }, [
    `The fixed number of maintenances on ${id} has become ${count}.`,
  ]);
}

function machineOf({ plan }: Planned, ref: StepRef): string | undefined {
  return workByStep(plan).get(stepKey(ref))?.machine;
}

function obstacleToRemoving({ scenario, plan }: Planned, before: StepRef): string | undefined {
  const isThere = workOf(breakDown(scenario, plan), before)?.maintenance;
  return isThere ? undefined : `There is no maintenance before job ${before.job}.`;
}

export function addMaintenance(planned: Planned, before: StepRef): Edit {
  const obstacle = obstacleToAdding(planned, before);
  return obstacle
    ? refuse(obstacle)
    : followWithCount(decided(planned, before, true), machineOf(planned, before), 1);
}

export function removeMaintenance(planned: Planned, before: StepRef): Edit {
  const obstacle = obstacleToRemoving(planned, before);
  return obstacle
    ? refuse(obstacle)
    : followWithCount(decided(planned, before, false), machineOf(planned, before), -1);
}

export function moveMaintenance(planned: Planned, from: StepRef, to: StepRef): Edit {
  const machine = machineOf(planned, from);
  if (machineOf(planned, to) !== machine) return refuse(`This maintenance belongs to ${machine}.`);
  const missing = obstacleToRemoving(planned, from);
  if (missing) return refuse(missing);
  const without = decided(planned, from, false);
  const obstacle = obstacleToAdding(without, to);
  return obstacle ? refuse(obstacle) : followAroundPins(decided(without, to, true));
}

/** Leaves it to the next plan whether the machine is maintained before the step. */
export function releaseMaintenance({ scenario, plan }: Planned, before: StepRef): Edit {
  return keepOrFollow({
    scenario: withStep(scenario, before, (step) => withPin(step, { maintenance: undefined })),
    plan,
  });
}

/** The step that a maintenance dropped at `start` would come before. */
export function stepAfterDrop({ plan }: Planned, machine: string, start: number): StepRef | undefined {
  const queue = visitsByMachine(plan).get(machine) ?? [];
  return (queue.find(({ work }) => (work.start + work.end) / 2 > start) ?? queue.at(-1))?.work;
}
