import { clockText, DAY, mondayBefore, WEEK } from '../model/clock';
import type { Scenario } from '../model/scenario';

/** Six to noon on the first Saturday that begins after `minutes`: the usual first guess at overtime. */
export function nextSaturdayMorning(scenario: Scenario, minutes: number): { from: string; to: string } {
  const thisWeek = mondayBefore(scenario.start, minutes) + 5 * DAY + 6 * 60;
  const from = thisWeek < minutes ? thisWeek + WEEK : thisWeek;
  return { from: clockText(scenario.start, from), to: clockText(scenario.start, from + 6 * 60) };
}
