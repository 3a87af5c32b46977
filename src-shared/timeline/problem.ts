import type { Measure, QuoteTerms, Scenario, Wear } from '../model/scenario';
import type { Changeovers } from './changeovers';
import type { Feature } from './features';
import type { Hours } from './hours';

/** Stands for "no family", "no crew", "no step" and the like wherever an index is expected. */
export const NONE = -1;

/**
 * A scenario compiled to numbers. Finished steps and jobs are left out, and everything is named by its index.
 * All moments are minutes after the scenario's start.
 */
export interface Problem {
  scenario: Scenario;
  now: number;
  jobs: Jobs;
  steps: Steps;
  options: Options;
  machines: MachineSpec[];
  families: Families;
  crews: { id: string; size: number }[];
  rules: { sameOrder: boolean; keepFamiliesTogether: boolean; noHolding: boolean };
  goal: CompiledGoal;
  /** The features that make a difference in this scenario. */
  features: ReadonlySet<Feature>;
}

export interface Jobs {
  count: number;
  id: string[];
  /** Job j's steps are firstStep[j] up to, but without, firstStep[j + 1]. */
  firstStep: Int32Array;
  release: Float64Array;
  /** Infinity for a job without a due moment. */
  due: Float64Array;
  weight: Float64Array;
  earlyWeight: Float64Array;
  customer: Int32Array;
  /** Set only for jobs of more than one step. */
  anyOrder: Uint8Array;
  noWait: Uint8Array;
  /** The jobs that must be complete first. */
  after: number[][];
}

export interface Steps {
  count: number;
  job: Int32Array;
  /** Its number in the scenario's job. */
  index: Int32Array;
  /** Step s's options are firstOption[s] up to, but without, firstOption[s + 1]. A pin leaves only one. */
  firstOption: Int32Array;
  family: Int32Array;
  pieces: Float64Array;
  /** The latest of now, its job's release and its material date. */
  earliest: Float64Array;
  lag: Float64Array;
  /** The longest wait after it, or Infinity. In a no-wait job it is the lag. */
  maxLag: Float64Array;
  /** It may not pause, by its own rule or as part of a no-wait job. */
  unbroken: Uint8Array;
  unattended: Uint8Array;
  running: Uint8Array;
  /** The start that a pin, or being under way, fixes. NaN where it is free. */
  fixedStart: Float64Array;
  /** Steps run in rising place on their machine: -Infinity if running, the pinned order, else Infinity. */
  place: Float64Array;
  /** 1 where a maintenance before it is demanded, -1 where one is forbidden, else 0. */
  maintenancePin: Int8Array;
}

/** One way to run a step: a single machine, with speed, quantity and progress worked in. */
export interface Options {
  count: number;
  step: Int32Array;
  machine: Int32Array;
  base: Float64Array;
  /** The step's own setup. 0 where it has started, or the machine is unlimited. */
  setup: Float64Array;
  growth: Float64Array;
  wearRate: Float64Array;
  crew: Int32Array;
  /** Replaces base and wear where given. */
  timeByRank: (readonly number[] | undefined)[];
  /** The share of its duration that it adds to the next maintenance, by rank. */
  share: (readonly number[])[];
}

export interface MaintenanceSpec {
  /** By cycle. */
  time: readonly number[];
  cycleFactors: readonly number[];
  /** Infinity where there is no such limit. */
  maxJobs: number;
  maxWork: number;
  maxPieces: number;
  /** NONE where the plan decides. */
  count: number;
  hours: Hours;
  crew: number;
}

/** What a machine has been through at `now`. */
export interface MachineState {
  family: number;
  rank: number;
  work: number;
  pieces: number;
  /** Minutes that earlier work adds to the first maintenance. */
  owed: number;
  cycle: number;
  position: number;
}

export interface MachineSpec {
  id: string;
  line: number;
  unlimited: boolean;
  /** Machines with the same working time share one object. */
  hours: Hours;
  /** The hours in which unattended work goes on. */
  unattendedHours: Hours;
  /** For a power or geometric curve, `factors` holds the first values at the machine's own rate. */
  wear: { curve: Wear['curve']; rate: number; factors: readonly number[]; byPiece: boolean } | undefined;
  learning: { byPosition: number; byExperience: number; byRun: number; withinRun: number } | undefined;
  maintenance: MaintenanceSpec | undefined;
  changeovers: Changeovers;
  setupCrew: number;
  initial: MachineState;
  /** The base time of all steps that could run here, pinned elsewhere or not. */
  totalBase: number;
  /** The options that use it. */
  options: number[];
  /** Its durations or limits depend on what it ran before, beyond the family. */
  remembers: boolean;
}

export interface Families {
  count: number;
  id: string[];
  setupGrowth: Float64Array;
}

export interface CompiledTerm {
  measure: Measure;
  weight: number;
  /** NONE where it counts every job. */
  customer: number;
}

export interface CompiledGoal {
  /** Terms of weight 0 are left out, so a level may be empty. */
  levels: CompiledTerm[][];
  limits: (CompiledTerm & { max: number })[];
  quote: QuoteTerms | undefined;
}

/** The option that runs a step on a machine, or NONE. */
export function optionOn({ steps, options }: Problem, step: number, machine: number): number {
  // The machines of a work center mostly stand side by side, which spares a search in a large one.
  const guess = steps.firstOption[step] + machine - options.machine[steps.firstOption[step]];
  if (options.step[guess] === step && options.machine[guess] === machine) return guess;
  for (let option = steps.firstOption[step]; option < steps.firstOption[step + 1]; option++) {
    if (options.machine[option] === machine) return option;
  }
  return NONE;
}

/** A job's steps, as listed. */
export function stepsOf({ firstStep }: Jobs, job: number): number[] {
  return Array.from({ length: firstStep[job + 1] - firstStep[job] }, (_, offset) => firstStep[job] + offset);
}
