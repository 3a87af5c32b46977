import { inPrecedence } from '../../timeline/arrange';
import type { Board } from '../../timeline/board';
import { wornTime } from '../../timeline/durations';
import { NONE } from '../../timeline/problem';
import type { Solution } from '../../timeline/solution';
import { inRising } from '../numbers';
import type { Random } from '../random';
import { decisionsOf, stepsByMachine } from './timed-order';

/** Puts some consecutive steps of one machine in the order of a one-machine rule. */
export type Rule = (board: Board, steps: number[]) => number[];

/** The steps of the machine with the most minutes of work and setup, in order. */
export function bottleneckSteps(board: Board): number[] {
  const { machines } = board.problem;
  const byMachine = stepsByMachine(board);
  const loads = byMachine.map((steps, machine) =>
    machines[machine].unlimited
      ? -1
      : steps.reduce((sum, step) => sum + board.minutes[step] + board.setupMinutes[step], 0),
  );
  return byMachine[loads.indexOf(Math.max(...loads))];
}

/** Group balance within the cycles as they are: the steps that suffer most from wear get the lowest ranks. */
export const balanceCycles: Rule = (board, steps) => {
  const { problem, history, option } = board;
  const loss = (step: number): number =>
    wornTime(problem, option[step], 2) - wornTime(problem, option[step], 1);
  const places = inRising([...steps.keys()], (place) => history.rank[steps[place]]);
  const order = [...steps];
  inRising(steps, (step) => -loss(step)).forEach((step, index) => (order[places[index]] = step));
  return order;
};

/** The least time for its weight first. */
export const shortestWeightedFirst: Rule = ({ problem, option }, steps) => {
  const { jobs, options, goal } = problem;
  const isWeighted = goal.levels[0].some(({ measure }) => measure.startsWith('weighted'));
  const minutes = (step: number): number => options.base[option[step]] + options.setup[option[step]];
  return inRising(steps, (step) => minutes(step) / (isWeighted ? jobs.weight[problem.steps.job[step]] : 1));
};

/** The most growth for its length first. */
export const fastestGrowingFirst: Rule = ({ problem: { options }, option }, steps) =>
  inRising(steps, (step) => -options.growth[option[step]] / options.base[option[step]] || 0);

/** The earliest due date first, less the time that the job takes after the step. */
export const earliestDueFirst: Rule = ({ problem, minutes }, steps) => {
  const { jobs } = problem;
  return inRising(steps, (step) => {
    const job = problem.steps.job[step];
    return minutes
      .subarray(step + 1, jobs.firstStep[job + 1])
      .reduce((due, later) => due - later, jobs.due[job]);
  });
};

/** Each family as one run: first the one that is set up, then the least time for each step first. */
export const familiesTogether: Rule = (board, steps) => {
  const { problem, history, minutes } = board;
  const { changeovers } = problem.machines[problem.options.machine[board.option[steps[0]]]];
  const setUp = history.family[board.machineBefore[steps[0]]];
  const runs = new Map<number, number[]>();
  for (const step of steps) {
    const run = runs.get(history.family[step]) ?? [];
    runs.set(history.family[step], run);
    run.push(step);
  }
  const index = ([family, run]: [number, number[]]): number => {
    if (family === setUp || family === NONE) return -1;
    return run.reduce((sum, step) => sum + minutes[step], changeovers.least(family)) / run.length;
  };
  return inRising([...runs], index).flatMap(([, run]) => run);
};

/** Wishes a job's other steps to where those of the job that it displaces were, or else right beside its own. */
function takeAlong(
  { problem, start, minutes }: Board,
  wished: Float64Array,
  step: number,
  displaced: number,
): void {
  const { job } = problem.steps;
  for (const way of [-1, 1]) {
    let moment = start[displaced];
    for (let other = step + way; job[other] === job[step]; other += way) {
      const twin = displaced + other - step;
      if (job[twin] === job[displaced]) moment = start[twin];
      else moment += way < 0 ? -minutes[other] : minutes[other - 1];
      wished[other] = moment;
    }
  }
}

/** Reorders consecutive steps of a machine by a rule, with their jobs. The maintenances keep their places. */
export function reordered(board: Board, steps: number[], rule: Rule): Solution {
  const solution = decisionsOf(board);
  const order = steps.length > 1 ? rule(board, steps) : steps;
  const wished = board.start.slice();
  const tieBreak = board.position.slice();
  order.forEach((step, place) => takeAlong(board, wished, step, steps[place]));
  order.forEach((step, place) => {
    wished[step] = board.start[steps[place]];
    tieBreak[step] = board.position[steps[place]];
    solution.maintain[step] = board.maintained[steps[place]];
  });
  solution.order.sort((a, b) => wished[a] - wished[b] || tieBreak[a] - tieBreak[b]);
  return { ...solution, order: inPrecedence(board.problem, solution.order) };
}

/** A rule applied to a stretch of the bottleneck, of any length from two steps to all of them. */
export function onBottleneck(board: Board, random: Random, rule: Rule): Solution {
  const steps = bottleneckSteps(board);
  const length = Math.min(steps.length, Math.floor(2 * steps.length ** random.next()));
  const from = random.below(steps.length - length + 1);
  return reordered(board, steps.slice(from, from + length), rule);
}
