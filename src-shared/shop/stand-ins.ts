/** "This machine can also take the work of that one", stated through the options of each step. */
import { z } from 'zod';
import { copyOf } from '../model/plain-data';
import type { Scenario, Step } from '../model/scenario';
import { eligibility, isFinished } from '../model/steps';
import { allSteps } from './places';

export const standInSchema = z.object({ machine: z.string(), takes: z.string() });
export type StandIn = z.infer<typeof standInSchema>;

/** The other machines all of whose open steps also name `machine`. Sharing a work center does not count. */
export function machinesCoveredBy(scenario: Scenario, machine: string): string[] {
  const isOneOfSeveral = ({ options }: Step): boolean =>
    options.length > 1 && options.some(({ on }) => on === machine);
  if (!allSteps(scenario).some(isOneOfSeveral)) return [];
  const machinesFor = eligibility(scenario.machines);
  const covered = new Map<string, boolean>();
  for (const step of allSteps(scenario)) {
    if (isFinished(step)) continue;
    const able = machinesFor(step);
    for (const id of able.keys())
      covered.set(id, (covered.get(id) ?? true) && able.get(machine)?.on === machine);
  }
  return scenario.machines.map(({ id }) => id).filter((id) => id !== machine && covered.get(id));
}

/**
 * Offers each stand-in the steps of the machine that it covers, at the same times. What a machine takes over
 * passes on to its own stand-ins, so a chain of sizes needs one entry for each machine.
 */
export function applyStandIns(scenario: Scenario, standIns: readonly StandIn[]): void {
  const ids = new Set(scenario.machines.map(({ id }) => id));
  const usable = standIns.filter(({ machine }) => ids.has(machine));
  if (usable.length === 0) return;
  const machinesFor = eligibility(scenario.machines);
  for (const step of allSteps(scenario)) {
    if (isFinished(step)) continue;
    const able = machinesFor(step);
    // A Map's loop also visits what is added during it, which follows the chain.
    for (const [id, option] of able) {
      for (const { machine, takes } of usable) {
        if (takes !== id || able.has(machine)) continue;
        const offered = { ...copyOf(option), on: machine };
        step.options.push(offered);
        able.set(machine, offered);
      }
    }
  }
}

/** Takes a stand-in off the steps that the machine it covers can run, except those fixed to it. */
export function withdrawStandIn(scenario: Scenario, { machine, takes }: StandIn): void {
  const machinesFor = eligibility(scenario.machines);
  for (const step of allSteps(scenario)) {
    if (step.pin?.machine === machine || step.runningOn === machine) continue;
    if (step.options.some((option) => option.on === machine) && machinesFor(step).has(takes)) {
      step.options = step.options.filter((option) => option.on !== machine);
    }
  }
}
