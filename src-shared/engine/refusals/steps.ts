import { slack } from '../../model/clock';
import { leastMinutes } from '../../timeline/least-times';
import { NONE, type Problem } from '../../timeline/problem';
import { Slot } from '../../timeline/slot';
import { maintenanceRange } from '../single/cycles';
import { minutesText, onlyMachineOf, sentence, stepName, type Refusal } from './words';

/** Why an option can never be used, as the end of a sentence. */
function optionFault(problem: Problem, option: number, slot: Slot): string | undefined {
  const { steps, options, machines } = problem;
  const step = options.step[option];
  const { id, hours, unattendedHours, maintenance } = machines[options.machine[option]];
  const minutes = leastMinutes(problem, option);
  if (maintenance && steps.pieces[step] > maintenance.maxPieces + slack(maintenance.maxPieces)) {
    return `its ${steps.pieces[step]} pieces are more than the tool's life of ${maintenance.maxPieces} on ${id}. Split the lot, or raise the tool's life`;
  }
  if (maintenance && minutes > maintenance.maxWork + slack(maintenance.maxWork)) {
    return `its ${minutesText(minutes)} are more than the ${minutesText(maintenance.maxWork)} that ${id} may work between maintenances. Split the lot, or raise that limit`;
  }
  if (hours.always) return undefined;
  const going = steps.unattended[step] ? unattendedHours : hours;
  const starting = steps.running[step] ? going : hours;
  slot.find(steps.earliest[step], minutes, 0, starting, going, false, undefined);
  if (slot.end === Infinity) return `${id} has no working time for it. Give ${id} shifts or overtime`;
  if (!steps.unbroken[step]) return undefined;
  slot.find(steps.earliest[step], minutes, 0, starting, going, true, undefined);
  if (slot.end < Infinity) return undefined;
  return `it may not pause, and its ${minutesText(minutes)} are longer than any stretch of working time on ${id}. Let it pause or run unattended, split the lot, or add overtime`;
}

export const stepFitsNowhere: Refusal = (problem) => {
  const { steps } = problem;
  const slot = new Slot();
  for (let step = 0; step < steps.count; step++) {
    const faults: string[] = [];
    const [first, end] = [steps.firstOption[step], steps.firstOption[step + 1]];
    if (first === end)
      return sentence(
        `${stepName(problem, step)} is pinned to or running on a machine that cannot take it. Change or remove the pin.`,
      );
    for (let option = first; option < end && faults.length === option - first; option++) {
      const fault = optionFault(problem, option, slot);
      if (fault) faults.push(fault);
    }
    if (faults.length === end - first)
      return sentence(`${stepName(problem, step)} cannot be planned: ${faults[0]}.`);
    if (
      steps.maxLag[step] < steps.lag[step] - slack(steps.lag[step]) &&
      !problem.jobs.anyOrder[steps.job[step]]
    ) {
      return sentence(
        `${stepName(problem, step)} must rest for ${minutesText(steps.lag[step])} but may wait for only ${minutesText(steps.maxLag[step])}. Change one of the two.`,
      );
    }
  }
  return undefined;
};

export const maintenanceCountOutOfReach: Refusal = (problem) => {
  const { machines, options } = problem;
  for (const machine of machines) {
    const { id, maintenance, initial, options: own } = machine;
    if (!maintenance || maintenance.count === NONE) continue;
    const [, most] = maintenanceRange(machine);
    if (maintenance.count > most) {
      return `${id} is to have ${maintenance.count} maintenances, but its ${own.length} steps leave room for only ${most}. Lower the number.`;
    }
    const bound = own.filter((option) => onlyMachineOf(problem, options.step[option]) !== NONE).length;
    const room =
      Math.max(0, maintenance.maxJobs - initial.rank) +
      (maintenance.count && maintenance.count * maintenance.maxJobs);
    if (bound > room) {
      return `${id} must run ${bound} steps, but ${maintenance.count} maintenances with at most ${maintenance.maxJobs} steps between them allow only ${room}. Raise one of the two.`;
    }
  }
  return undefined;
};
