import type { Board } from '../../timeline/board';
import { wornTime } from '../../timeline/durations';

/**
 * Whether a maintenance pays before an option. With a loss that rises about evenly, the best cycle ends when the
 * loss so far, which is half the present loss for each step in it, has come to the length of a maintenance.
 */
export function maintenancePays(board: Board, option: number, eagerness = 1): boolean {
  const { problem, history } = board;
  const machine = problem.options.machine[option];
  const { maintenance } = problem.machines[machine];
  const last = board.machineLast[machine];
  if (!maintenance || !history.isWorn(last)) return false;
  const worn = wornTime(problem, option, history.rank[last] + 1, history.pieces[last]);
  const loss = worn - wornTime(problem, option, 1);
  if (!(loss > 0)) return false;
  const inCycle = Math.max(history.work[last], history.rank[last] > 0 ? 0 : worn) + worn;
  return (
    eagerness * Math.max(loss, ((loss / worn) * inCycle) / 2) >
    history.maintenanceMinutes(maintenance, last) - history.owed[last]
  );
}

/** The share by which wear would lengthen an option if it came next on its machine, unmaintained. */
export function wearAhead({ problem, history, machineLast }: Board, option: number): number {
  const last = machineLast[problem.options.machine[option]];
  const base = problem.options.base[option];
  return base > 0 ? wornTime(problem, option, history.rank[last] + 1, history.pieces[last]) / base - 1 : 0;
}

/** The setup that an option would need if it came next on its machine. */
export function setupAhead({ problem, history, machineLast }: Board, option: number): number {
  const { steps, options, machines } = problem;
  const machine = options.machine[option];
  const { unlimited, changeovers } = machines[machine];
  if (unlimited) return 0;
  return (
    options.setup[option] +
    changeovers.between(history.family[machineLast[machine]], steps.family[options.step[option]])
  );
}
