/** Renames and deletes that keep every reference whole. Each changes the scenario in place. */
import { setField } from '../model/plain-data';
import type { Scenario } from '../model/scenario';
import { allSteps } from './places';

/** Rewrites `key` wherever it holds `from`. Without `to` the field goes. */
function repoint<K extends string>(
  holders: (Partial<Record<K, string>> | undefined)[],
  key: K,
  from: string,
  to: string | undefined,
): void {
  for (const holder of holders) if (holder?.[key] === from) setField(holder, key, to);
}

function renamed<T extends { id: string }>(
  list: T[] | undefined,
  from: string,
  to?: string,
): T[] | undefined {
  const kept = list?.flatMap((item) =>
    item.id !== from ? [item] : to === undefined ? [] : [{ ...item, id: to }],
  );
  return kept?.length ? kept : undefined;
}

function repointCalendar(scenario: Scenario, from: string, to: string | undefined): void {
  const { machines } = scenario;
  repoint([...machines, ...machines.map((machine) => machine.maintenance)], 'calendar', from, to);
}

export function renameCalendar(scenario: Scenario, from: string, to: string): void {
  setField(scenario, 'calendars', renamed(scenario.calendars, from, to));
  repointCalendar(scenario, from, to);
}

/** Deletes a calendar. Its machines take `heir`, or work at all hours without one. */
export function removeCalendar(scenario: Scenario, id: string, heir?: string): void {
  setField(scenario, 'calendars', renamed(scenario.calendars, id));
  repointCalendar(scenario, id, heir);
}

/** Renames a crew, or deletes it where there is no new name. */
export function replaceCrew(scenario: Scenario, from: string, to: string | undefined): void {
  setField(scenario, 'crews', renamed(scenario.crews, from, to));
  repoint(scenario.machines, 'setupCrew', from, to);
  const options = allSteps(scenario).flatMap((step) => step.options);
  repoint([...options, ...scenario.machines.map((machine) => machine.maintenance)], 'crew', from, to);
}

/** Renames a family, or deletes it with its changeovers where there is no new name. */
export function replaceFamily(scenario: Scenario, from: string, to: string | undefined): void {
  setField(scenario, 'families', renamed(scenario.families, from, to));
  repoint([...scenario.jobs, ...allSteps(scenario), ...scenario.machines], 'family', from, to);
  if (!scenario.changeovers) return;
  if (to === undefined) {
    scenario.changeovers = scenario.changeovers.filter((entry) => entry.from !== from && entry.to !== from);
  } else {
    repoint(scenario.changeovers, 'from', from, to);
    repoint(scenario.changeovers, 'to', from, to);
  }
}

/** Sets one cell of the changeover matrix, or empties it. */
export function setChangeover(
  scenario: Scenario,
  cell: { on?: string; from?: string; to: string },
  time: number | undefined,
): void {
  const others = (scenario.changeovers ?? []).filter(
    ({ on, from, to }) => on !== cell.on || from !== cell.from || to !== cell.to,
  );
  const { on, from, to } = cell;
  if (time !== undefined) {
    others.push({ ...(on !== undefined && { on }), ...(from !== undefined && { from }), to, time });
  }
  setField(scenario, 'changeovers', others.length > 0 ? others : undefined);
}
