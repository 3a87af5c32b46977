import { EPS } from '../model/clock';
import type { Job, Machine, Option, Step, Wear } from '../model/scenario';
import { nth } from '../model/steps';
import { optionOn, type Shop } from './shop';

/** A step as one machine would run it. */
export interface Task {
  machine: Machine;
  job: Job;
  step: Step;
  option: Option;
}

/** Where a step stands in its machine's sequence. Every count starts at 1. */
export interface Standing {
  /** The machine's family during the step. */
  family: string | undefined;
  /** Since the last maintenance. */
  rank: number;
  cycle: number;
  position: number;
  run: number;
  inRun: number;
}

function shareLeft({ step, machine }: Task): number {
  return (1 - (step.progress ?? 0)) / (machine.speed ?? 1);
}

export function piecesLeft({ job, step }: Pick<Task, 'job' | 'step'>): number {
  return (job.quantity ?? 1) * (1 - (step.progress ?? 0));
}

/** What the work takes on a fresh machine that has learned nothing. */
export function baseMinutes(task: Task): number {
  const { option, job } = task;
  return ((option.time ?? 0) + (option.timePerPiece ?? 0) * (job.quantity ?? 1)) * shareLeft(task);
}

/** The base minutes of everything that could run on the machine. */
export function possibleWork(shop: Shop, machine: Machine): number {
  let total = 0;
  for (const { job, stepsLeft } of shop.jobs.values()) {
    for (const index of stepsLeft) {
      const step = job.steps[index];
      const option = optionOn(step.options, machine);
      if (option) total += baseMinutes({ machine, job, step, option });
    }
  }
  return total;
}

/** What `fresh` minutes of work take as the `rank`th job or piece since maintenance. */
export function wornTime({ curve, rate = 0, factors }: Wear, fresh: number, rank: number): number {
  switch (curve) {
    case 'power':
      return fresh * rank ** rate;
    case 'linear':
      return fresh + rate * rank;
    case 'geometric':
      return fresh * (1 + rate) ** (rank - 1);
    case 'table':
      return fresh * nth(factors ?? 1, rank);
  }
}

export function wornMinutes(task: Task, stepRank: number, piecesBefore: number): number {
  const { option } = task;
  const { wear } = task.machine;
  if (option.timeByRank) return nth(option.timeByRank, stepRank) * shareLeft(task);
  const base = baseMinutes(task);
  if (!wear) return base;
  const middlePiece = Math.floor(piecesBefore + (piecesLeft(task) + 1) / 2 + EPS);
  const rank = wear.per === 'piece' ? Math.max(1, middlePiece) : stepRank;
  return wornTime({ ...wear, rate: option.wearRate ?? wear.rate }, base, rank);
}

/** The factor by which practice changes the work. `shareDone` is the machine's part of its possible work. */
export function learningFactor({ learning }: Machine, standing: Standing, shareDone: number): number {
  if (!learning) return 1;
  return (
    standing.position ** (learning.byPosition ?? 0) *
    Math.max(0, 1 - shareDone) ** (learning.byExperience ?? 0) *
    standing.run ** (learning.byRun ?? 0) *
    standing.inRun ** (learning.withinRun ?? 0)
  );
}

function needsNoSetup({ step, machine }: Task): boolean {
  return step.runningOn !== undefined || machine.unlimited === true;
}

/** The step's own setup, which a started step has had. */
export function ownSetupMinutes(task: Task): number {
  return needsNoSetup(task) || task.step.progress ? 0 : (task.option.setup ?? 0);
}

/** The change from the family `from` to the step's, in a setup that begins at `start`. */
export function familyChangeMinutes(
  shop: Shop,
  task: Task,
  from: string | undefined,
  { family, run }: Standing,
  start: number,
): number {
  if (family === undefined || family === from || needsNoSetup(task)) return 0;
  const { id, workCenter, learning } = task.machine;
  const listed = (source: string | undefined): number | undefined => {
    const places = shop.changeovers.get(family)?.get(source);
    return places?.get(id) ?? places?.get(workCenter) ?? places?.get(undefined);
  };
  const { setup = 0, setupGrowth = 0 } = shop.families.get(family) ?? {};
  const changeover = listed(from) ?? listed(undefined) ?? setup;
  return Math.max(0, changeover * run ** (learning?.byRun ?? 0) + setupGrowth * start);
}
