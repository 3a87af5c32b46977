import { DAY, nowOf } from '../../src-shared/model/clock';
import type { Plan } from '../../src-shared/model/plan';
import type { Machine, Scenario } from '../../src-shared/model/scenario';
import {
  changeoverSettings,
  countsAround,
  maintenanceSettings,
  mostMaintenances,
  overtimeSettings,
  tradeOffSettings,
  wearSettings,
} from '../../src-shared/whatif/sweeps';
import type { Setting } from '../../src-shared/whatif/sweeps';

export interface SweepKind {
  id: string;
  label: string;
  /** The title of the chart's lower axis. */
  across: string;
  /** What a machine must have to be swept. Without it the sweep is of the whole shop. */
  having?: keyof Machine;
  settings(scenario: Scenario, on: string | undefined, plan: Plan | null): Setting[];
}

export const SWEEP_KINDS: SweepKind[] = [
  {
    id: 'maintenances',
    label: 'The goal against the number of maintenances',
    across: 'Maintenances',
    having: 'maintenance',
    settings(scenario, on = '', plan) {
      const present = plan?.bookings.filter(
        ({ kind, machine }) => kind === 'maintenance' && machine === on,
      ).length;
      return maintenanceSettings(on, countsAround(present ?? 0, mostMaintenances(scenario, on)));
    },
  },
  {
    id: 'wear',
    label: 'The goal against the wear rate',
    across: 'Wear, in percent of the present',
    having: 'wear',
    settings: (_, on) => wearSettings(on),
  },
  {
    id: 'overtime',
    label: 'The goal against overtime hours',
    across: 'Hours of overtime after each working day',
    having: 'calendar',
    settings(scenario, on, plan) {
      const until =
        plan?.bookings.reduce((last, { end }) => Math.max(last, end), 0) || nowOf(scenario) + 14 * DAY;
      return overtimeSettings(scenario, on, until);
    },
  },
  {
    id: 'tradeOff',
    label: 'Lateness against changeover time',
    across: 'Hours of setups and changeovers in the plan',
    settings: tradeOffSettings,
  },
  {
    id: 'changeovers',
    label: 'The goal against the length of changeovers',
    across: 'Changeovers, in percent of the present',
    settings: changeoverSettings,
  },
];
