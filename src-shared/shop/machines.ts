/** Edits of machines that keep every reference to them whole. Each changes the scenario in place. */
import { copyOf, setField } from '../model/plain-data';
import type { Machine, Option, Scenario, Step } from '../model/scenario';
import { eligibility, isFinished } from '../model/steps';
import { allSteps, machinesAt } from './places';

/** Renames a machine or a work center. The two share one set of names. */
export function renamePlace(scenario: Scenario, from: string, to: string): void {
  for (const machine of scenario.machines) {
    if (machine.id === from) machine.id = to;
    if (machine.workCenter === from) machine.workCenter = to;
  }
  for (const entry of scenario.changeovers ?? []) if (entry.on === from) entry.on = to;
  for (const step of allSteps(scenario)) {
    for (const option of step.options) if (option.on === from) option.on = to;
    if (step.pin?.machine === from) step.pin.machine = to;
    if (step.runningOn === from) step.runningOn = to;
  }
}

/** The ids of the jobs with a step that no other machine can run. */
export function jobsNeeding(scenario: Scenario, machine: string): string[] {
  const machinesFor = eligibility(scenario.machines);
  const onlyHere = (step: Step): boolean => {
    const able = machinesFor(step);
    return able.size === 1 && able.has(machine);
  };
  return scenario.jobs.filter((job) => job.steps.some(onlyHere)).map((job) => job.id);
}

function dropChangeoversOn(scenario: Scenario, gone: string[]): void {
  if (!scenario.changeovers) return;
  scenario.changeovers = scenario.changeovers.filter(({ on }) => on === undefined || !gone.includes(on));
}

/** Deletes a machine. Steps that only it could run go to `heir`, which is needed where there are any. */
export function removeMachine(scenario: Scenario, id: string, heir?: string): void {
  const center = scenario.machines.find((machine) => machine.id === id)?.workCenter;
  const gone = center !== undefined && machinesAt(scenario, center).length === 1 ? [id, center] : [id];
  const machinesFor = eligibility(scenario.machines);
  for (const step of allSteps(scenario)) {
    const own = machinesFor(step).get(id);
    if (!own) continue;
    const kept = step.options.filter((option) => !gone.includes(option.on));
    if (kept.length > 0) step.options = kept;
    else if (heir !== undefined) step.options = [{ ...copyOf(own), on: heir }];
    else throw new Error(`Some steps can only run on ${id}. Name the machine that takes them over.`);
    if (step.pin?.machine === id) delete step.pin;
    if (step.runningOn === id) delete step.runningOn;
  }
  scenario.machines = scenario.machines.filter((machine) => machine.id !== id);
  dropChangeoversOn(scenario, gone);
}

/**
 * Moves a machine to another work center, or out of any. Where it was the last of its center, what named the
 * center names the machine instead. A step that is pinned to it or running on it may stay there.
 */
export function moveToWorkCenter(scenario: Scenario, id: string, center: string | undefined): void {
  const machine = scenario.machines.find((each) => each.id === id);
  const left = machine?.workCenter;
  if (!machine || left === center) return;
  setField(machine, 'workCenter', center);
  if (left === undefined) return;
  const emptied = machinesAt(scenario, left).length === 0;
  for (const step of allSteps(scenario)) {
    const shared = step.options.find((option) => option.on === left);
    if (!shared) continue;
    const stays = emptied || step.pin?.machine === id || step.runningOn === id;
    if (stays && !step.options.some((option) => option.on === id))
      step.options.push({ ...copyOf(shared), on: id });
    if (emptied) step.options = step.options.filter((option) => option.on !== left);
  }
  if (!emptied) return;
  for (const entry of scenario.changeovers ?? []) {
    const hasOwn = scenario.changeovers?.some(
      (own) => own.on === id && own.from === entry.from && own.to === entry.to,
    );
    if (entry.on === left && !hasOwn) entry.on = id;
  }
  dropChangeoversOn(scenario, [left]);
}

/** Adds a fresh machine that can do all that `like` does, without its history, downtime or fixed count. */
export function addTwin(scenario: Scenario, like: Machine, id: string): void {
  const { downtime, family, jobsDone, maintenancesDone, ...worn } = copyOf(like);
  const { jobsSinceMaintenance, workSinceMaintenance, piecesSinceMaintenance, ...twin } = worn;
  if (twin.maintenance) delete twin.maintenance.count;
  scenario.machines.splice(scenario.machines.indexOf(like) + 1, 0, { ...twin, id });
  for (const step of allSteps(scenario)) {
    const own = step.options.find((option) => option.on === like.id);
    if (own && !isFinished(step)) step.options.push({ ...copyOf(own), on: id });
  }
  const changeovers = scenario.changeovers?.filter((entry) => entry.on === like.id) ?? [];
  scenario.changeovers?.push(...changeovers.map((entry) => ({ ...entry, on: id })));
}

/** An unlimited machine has no wear, learning, maintenance or setups. */
export function setUnlimited(machine: Machine, unlimited: boolean): void {
  setField(machine, 'unlimited', unlimited || undefined);
  if (!unlimited) return;
  const lost = ['wear', 'learning', 'maintenance', 'setupCrew', 'family', 'jobsSinceMaintenance'] as const;
  for (const key of [...lost, 'workSinceMaintenance', 'piecesSinceMaintenance'] as const) {
    setField(machine, key, undefined);
  }
}

/** Drops the maintenances that were placed or forbidden by hand on a machine. */
export function releaseMaintenancePins(scenario: Scenario, machine: string): void {
  for (const { pin } of allSteps(scenario)) if (pin?.machine === machine) delete pin.maintenance;
}

/** The machines on which some open step needs the crew for its work. */
export function machinesTendedBy(scenario: Scenario, crew: string): Set<string> {
  const machinesFor = eligibility(scenario.machines);
  const tended = new Set<string>();
  for (const step of allSteps(scenario)) {
    if (isFinished(step) || !step.options.some((option) => option.crew === crew)) continue;
    for (const [id, option] of machinesFor(step)) if (option.crew === crew) tended.add(id);
  }
  return tended;
}

/** Makes all work on a machine need the crew, or none of it. */
export function setWorkCrew(scenario: Scenario, machine: string, crew: string, needed: boolean): void {
  const machinesFor = eligibility(scenario.machines);
  for (const step of allSteps(scenario)) {
    const option = machinesFor(step).get(machine);
    if (!option || (option.crew === crew) === needed) continue;
    setField(ownOption(step, option, machine), 'crew', needed ? crew : undefined);
  }
}

/** The step's option for one machine alone. A work center's option serves others too, so it is copied. */
export function ownOption(step: Step, option: Option, machine: string): Option {
  if (option.on === machine) return option;
  const own = { ...copyOf(option), on: machine };
  step.options.push(own);
  return own;
}
