import { NONE } from '../../../timeline/problem';
import type { Move, Mover } from './mover';
import { exchange, somePartner } from './swap-steps';

/** Moves a whole job earlier or later, each step to where its family runs. */
export const shiftJob: Move = (mover, step) => {
  const { draft, random, problem } = mover;
  const job = problem.steps.job[step];
  const first = problem.jobs.firstStep[job];
  const last = problem.jobs.firstStep[job + 1] - 1;
  const direction = random.chance(0.5) ? 1 : -1;
  const offset = direction * mover.stride * random.spread(draft.order.length / mover.stride);
  const keepsGaps = random.chance(0.5);
  const forward = direction > 0;
  let place = draft.position[forward ? first : last] + offset;
  for (let own = forward ? first : last; own >= first && own <= last; own += direction) {
    const shifted = draft.position[own] + offset;
    if (keepsGaps && (shifted - place) * direction > 0) place = shifted;
    if (!mover.putBeyond(own, place, direction)) return false;
    place = draft.placeOf(own);
  }
  return true;
};

/** Lets two jobs take each other's places wherever they use the same machines. */
export const swapJobs: Move = (mover, step) => {
  const { draft, problem } = mover;
  const { firstStep } = problem.jobs;
  const partner = somePartner(mover, step);
  if (partner === NONE) return false;
  const job = problem.steps.job[step];
  const other = problem.steps.job[partner];
  for (let own = firstStep[job], from = firstStep[other]; job !== other && own < firstStep[job + 1]; own++) {
    for (let theirs = from; theirs < firstStep[other + 1]; theirs++) {
      if (!exchange(mover, own, theirs)) continue;
      from = theirs + 1;
      break;
    }
  }
  return draft.movedCount > 0;
};

/** The step's option on a line: its own if that will do, else any. NONE where it has none there. */
function optionInLine({ draft, problem, random }: Mover, step: number, line: number): number {
  const { steps, options, machines } = problem;
  const suits = (option: number): boolean =>
    line === NONE || [line, NONE].includes(machines[options.machine[option]].line);
  if (suits(draft.option[step])) return draft.option[step];
  const count = steps.firstOption[step + 1] - steps.firstOption[step];
  const offset = random.below(count);
  for (let tried = 0; tried < count; tried++) {
    const option = steps.firstOption[step] + ((offset + tried) % count);
    if (suits(option)) return option;
  }
  return NONE;
}

/** Puts a job's steps side by side in the order, where no job ahead or behind is split, and perhaps on another line. */
export const insertJob: Move = (mover, step) => {
  const { draft, random, problem } = mover;
  const { jobs, steps, options, machines } = problem;
  const { order, position } = draft;
  const job = steps.job[step];
  const count = jobs.firstStep[job + 1] - jobs.firstStep[job];
  const offset = random.chance(0.15)
    ? 0
    : (random.chance(0.5) ? 1 : -1) * count * random.spread(order.length / count);
  let slot = Math.max(0, Math.min(order.length, position[step] + offset));
  while (slot > 0 && slot < order.length && steps.job[order[slot - 1]] === steps.job[order[slot]]) slot--;
  const chosen = mover.someOption(step, 0.5);
  const { line } = machines[options.machine[chosen]];
  const reverses = jobs.anyOrder[job] === 1 && random.chance(0.4);
  for (let own = jobs.firstStep[job]; own < jobs.firstStep[job + 1]; own++) {
    const option = own === step ? chosen : optionInLine(mover, own, line);
    const share = (position[own] + 1) / (order.length + 2);
    if (option === NONE || !draft.moveTo(own, slot - 1 + (reverses ? 1 - share : share), option))
      return false;
  }
  return true;
};

/** Swaps two steps of a job whose steps may run in any order. */
export const reorderJob: Move = ({ draft, random, problem }, step) => {
  const { firstStep, anyOrder } = problem.jobs;
  const job = problem.steps.job[step];
  const other = random.between(firstStep[job], firstStep[job + 1] - 1);
  if (!anyOrder[job] || other === step) return false;
  return (
    draft.moveTo(step, draft.position[other], draft.option[step]) &&
    draft.moveTo(other, draft.position[step], draft.option[other])
  );
};

/** Runs a step on another machine, at the same place in the order. */
export const changeMachine: Move = (mover, step) => {
  const { draft } = mover;
  const option = mover.someOption(step, 1);
  return option !== draft.option[step] && draft.moveTo(step, draft.position[step], option);
};

/** Gives a whole job the cheapest slots by the tolls, anywhere or near where it is. */
export const rebookJob: Move = ({ draft, problem, rebooker, random, stride }, step) => {
  const job = problem.steps.job[step];
  const first = problem.jobs.firstStep[job];
  const last = problem.jobs.firstStep[job + 1] - 1;
  const reach = random.chance(0.3) ? Infinity : stride * random.between(4, 24);
  const to = Math.min(draft.order.length, draft.position[last] + reach);
  return rebooker.rebook(first, last, Math.max(0, draft.position[first] - reach), to);
};

/** Gives one step the cheapest slot between its job's other steps. */
export const rebookStep: Move = ({ draft, problem, rebooker, stride }, step) => {
  const { job } = problem.steps;
  const from = job[step - 1] === job[step] ? draft.position[step - 1] + 1 : 0;
  const to = job[step + 1] === job[step] ? draft.position[step + 1] : draft.order.length;
  return rebooker.rebook(
    step,
    step,
    Math.max(from, draft.position[step] - 20 * stride),
    Math.min(to, draft.position[step] + 20 * stride),
  );
};
