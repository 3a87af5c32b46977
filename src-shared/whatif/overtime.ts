import { machineHours } from '../check';
import { clockText, DAY, nowOf, WEEK } from '../model/clock';
import type { Scenario } from '../model/scenario';
import { machinesAt } from '../shop/places';
import type { Change, ClockSpan } from './schema';

/** A gap shorter than this is a break, and not the end of the working day. */
const SHORTEST_NIGHT = 3 * 60;
const LONGEST_REACH = 366 * DAY;

/** Overtime of `minutes` after each working day from `now` to `until`, on the machines at `on` that have shifts. */
export function dailyOvertime(
  scenario: Scenario,
  on: string | undefined,
  minutes: number,
  until: number,
): Change[] {
  const now = nowOf(scenario);
  const last = Math.min(until, now + LONGEST_REACH);
  const hours = machineHours({
    ...scenario,
    machines: scenario.machines.map(({ downtime, ...machine }) => machine),
  });
  const machines = machinesAt(scenario, on).filter((machine) => machine.calendar !== undefined);
  const spansOf = (id: string): ClockSpan[] => {
    const shifts = hours.get(id)?.regular.stretches(now, last + WEEK) ?? [];
    return shifts
      .filter(({ to }, index) => to < last && (shifts[index + 1]?.from ?? Infinity) - to >= SHORTEST_NIGHT)
      .map(({ to }) => ({
        from: clockText(scenario.start, to),
        to: clockText(scenario.start, to + minutes),
      }));
  };
  const shareShifts = new Set(machines.map((machine) => machine.calendar)).size === 1;
  const targets = shareShifts ? [{ on, id: machines[0].id }] : machines.map(({ id }) => ({ on: id, id }));
  return targets
    .map((target) => ({ kind: 'overtime' as const, on: target.on, spans: spansOf(target.id) }))
    .filter(({ spans }) => minutes > 0 && spans.length > 0);
}
