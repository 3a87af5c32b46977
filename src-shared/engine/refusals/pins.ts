import { minutesAfter, slack } from '../../model/clock';
import { byPlace, FrozenOrders, Precedence } from '../../timeline/arrange';
import { usesAny } from '../../timeline/features';
import { LeastEnds, leastMinutes } from '../../timeline/least-times';
import { NONE } from '../../timeline/problem';
import { momentText, onlyMachineOf, sentence, stepName, type Refusal } from './words';

export const runningClash: Refusal = (problem) => {
  const { steps, machines } = problem;
  const runningOn = new Map<number, number>();
  for (let step = 0; step < steps.count; step++) {
    if (!steps.running[step]) continue;
    const index = onlyMachineOf(problem, step);
    const { id, unlimited, maintenance, initial } = machines[index];
    const other = runningOn.get(index);
    if (other !== undefined && !unlimited) {
      return sentence(
        `${stepName(problem, other)} and ${stepName(problem, step)} are both running on ${id}, which takes one at a time. Mark only one of them as running.`,
      );
    }
    runningOn.set(index, step);
    const exceeds = (used: number, most: number): boolean => used > most + slack(most);
    if (
      maintenance &&
      (initial.rank + 1 > maintenance.maxJobs ||
        exceeds(initial.pieces + steps.pieces[step], maintenance.maxPieces) ||
        exceeds(initial.work + leastMinutes(problem, steps.firstOption[step]), maintenance.maxWork))
    ) {
      return sentence(
        `${stepName(problem, step)} is running on ${id} and would take it past its maintenance limit. Raise the limit, correct the machine's count, or stop the step.`,
      );
    }
  }
  return undefined;
};

export const fixedStartOutOfReach: Refusal = (problem) => {
  const { steps, jobs, machines } = problem;
  if (steps.fixedStart.every(Number.isNaN)) return undefined;
  const least = new LeastEnds(problem);
  const stated = new Map(problem.scenario.jobs.map((job) => [job.id, job]));
  for (let step = 0, ready = -Infinity; step < steps.count; step++) {
    const job = steps.job[step];
    if (step === jobs.firstStep[job] || jobs.anyOrder[job]) ready = -Infinity;
    ready = Math.max(ready, steps.earliest[step]);
    const fixed = steps.fixedStart[step];
    if (!Number.isNaN(fixed)) {
      const { id, hours } = machines[onlyMachineOf(problem, step)];
      const what = steps.running[step]
        ? `is running on ${id}`
        : `is pinned to start on ${id} at ${momentText(problem, fixed)}`;
      const remedy = steps.running[step] ? 'Correct its progress or its dates.' : 'Move or remove the pin.';
      const pinned = stated.get(jobs.id[job])?.steps[steps.index[step]].pin?.start;
      if (
        steps.running[step] &&
        Math.abs(minutesAfter(problem.scenario.start, pinned ?? fixed) - fixed) > slack(fixed)
      ) {
        return sentence(
          `${stepName(problem, step)} ${what}, but is pinned to start at another time. Remove the pin.`,
        );
      }
      if (ready > fixed + slack(fixed)) {
        return sentence(
          `${stepName(problem, step)} ${what}, but it cannot be ready before ${momentText(problem, ready)}. ${remedy}`,
        );
      }
      if (
        !steps.running[step] &&
        leastMinutes(problem, steps.firstOption[step]) > 0 &&
        hours.nextOpen(fixed) > fixed + slack(fixed)
      ) {
        return sentence(`${stepName(problem, step)} ${what}, outside the machine's working time. ${remedy}`);
      }
      ready = fixed;
    }
    ready = least.endFrom(step, ready) + steps.lag[step];
  }
  return undefined;
};

export const fixedStartsCollide: Refusal = (problem) => {
  const { steps, machines } = problem;
  const fixed = Array.from(steps.job.keys()).filter((step) => !Number.isNaN(steps.fixedStart[step]));
  if (fixed.length < 2) return undefined;
  const least = new LeastEnds(problem);
  const endOf = (step: number): number => least.endFrom(step, steps.fixedStart[step]);
  const lastOn = new Map<number, number>();
  for (const step of fixed.sort((a, b) => steps.fixedStart[a] - steps.fixedStart[b] || endOf(a) - endOf(b))) {
    const machine = onlyMachineOf(problem, step);
    const before = lastOn.get(machine);
    const start = steps.fixedStart[step];
    lastOn.set(machine, step);
    if (before === undefined || machines[machine].unlimited || endOf(before) <= start + slack(start))
      continue;
    // A step that may shrink to nothing could go first at the same moment.
    if (start <= steps.fixedStart[before] + slack(start) && endOf(step) <= start) continue;
    return sentence(
      `${stepName(problem, step)} is pinned to start on ${machines[machine].id} at ${momentText(problem, start)}, but ${stepName(problem, before)} is fixed there until ${momentText(problem, endOf(before))}. Move or remove one of the pins.`,
    );
  }
  return undefined;
};

export const maintenancePinnedInVain: Refusal = (problem) => {
  const { steps, machines } = problem;
  const step = steps.maintenancePin.findIndex(
    (pin, own) => pin > 0 && (steps.running[own] === 1 || !machines[onlyMachineOf(problem, own)].maintenance),
  );
  if (step < 0) return undefined;
  const { id } = machines[onlyMachineOf(problem, step)];
  const why = steps.running[step] ? 'it is already running' : `${id} has no maintenance`;
  return sentence(
    `${stepName(problem, step)} is pinned behind a maintenance on ${id}, but ${why}. Remove that maintenance.`,
  );
};

/** Takes steps in any order that the jobs and the frozen orders allow. What is left waits in a circle. */
export const frozenOrdersCross: Refusal = (problem) => {
  const { steps, machines, options } = problem;
  if (!usesAny(problem, 'pinnedOrder', 'running')) return undefined;
  const precedence = new Precedence(problem);
  const frozen = new FrozenOrders(problem, (step) => precedence.taken[step] === 1);
  const take = (step: number): boolean => {
    for (let option = steps.firstOption[step]; option < steps.firstOption[step + 1]; option++) {
      if (!precedence.allows(step) || frozen.aheadOf(option) !== NONE) continue;
      precedence.take(step);
      return true;
    }
    return false;
  };
  let open = Array.from(steps.job.keys()).sort(byPlace(problem));
  for (let before = Infinity; open.length < before;) {
    before = open.length;
    open = open.filter((step) => !take(step));
  }
  const stuck = open.find((step) => precedence.allows(step));
  const ahead = stuck === undefined ? NONE : frozen.aheadOf(steps.firstOption[stuck]);
  if (stuck === undefined || ahead === NONE) return undefined;
  const { id } = machines[options.machine[steps.firstOption[stuck]]];
  return sentence(
    `${stepName(problem, ahead)} is frozen ahead of ${stepName(problem, stuck)} on ${id}, but the frozen orders make it wait for work behind it. Unfreeze ${id}, or freeze the job's earlier steps too.`,
  );
};
