/** What a shop holds, and the names that it goes by. */
import type { Machine, Scenario, Step } from '../model/scenario';

export function allSteps(scenario: Scenario): Step[] {
  return scenario.jobs.flatMap((job) => job.steps);
}

function distinct(names: (string | undefined)[]): string[] {
  return [...new Set(names)].filter((name) => name !== undefined);
}

export function workCenters(scenario: Scenario): string[] {
  return distinct(scenario.machines.map((machine) => machine.workCenter));
}

export function lines(scenario: Scenario): string[] {
  return distinct(scenario.machines.map((machine) => machine.line));
}

export function customers(scenario: Scenario): string[] {
  return distinct(scenario.jobs.map((job) => job.customer)).sort();
}

/** Every name that a step's option may give: the work centers, then the machines. */
export function places(scenario: Scenario): string[] {
  return [...workCenters(scenario), ...scenario.machines.map((machine) => machine.id)];
}

/** Every family, whether it is listed or only named by a job, step, machine or changeover. */
export function familyNames(scenario: Scenario): string[] {
  return distinct([
    ...(scenario.families ?? []).map((family) => family.id),
    ...scenario.jobs.flatMap((job) => [job.family, ...job.steps.map((step) => step.family)]),
    ...scenario.machines.map((machine) => machine.family),
    ...(scenario.changeovers ?? []).flatMap((entry) => [entry.from, entry.to]),
  ]);
}

/** The machine or the work center's machines named by `on`; without it, all machines. */
export function machinesAt(scenario: Scenario, on: string | undefined): Machine[] {
  return scenario.machines.filter(
    (machine) => on === undefined || machine.id === on || machine.workCenter === on,
  );
}

/** `stem`, or `stem` with the lowest number that makes it differ from all `taken` names. */
export function freeName(stem: string, taken: Iterable<string>): string {
  const names = new Set(taken);
  if (!names.has(stem)) return stem;
  const digits = /\d{1,6}$/.exec(stem)?.[0];
  const head = digits === undefined ? `${stem} ` : stem.slice(0, -digits.length);
  let number = Number(digits ?? 1) + 1;
  while (names.has(`${head}${number}`)) number++;
  return `${head}${number}`;
}

export function idsOf(list: readonly { id: string }[] = []): string[] {
  return list.map(({ id }) => id);
}
