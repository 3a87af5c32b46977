import type { Job, Machine, Option, Step } from './scenario';

export function isFinished(step: Step): boolean {
  return (step.progress ?? 0) >= 1;
}

export function hasWorkLeft(job: Job): boolean {
  return !job.steps.every(isFinished);
}

/** Returns a lookup of the machines that can run a step, by id, each with the option that applies to it. */
export function eligibility(machines: readonly Machine[]): (step: Step) => Map<string, Option> {
  const ids = new Set(machines.map((machine) => machine.id));
  const centers = new Map<string, string[]>();
  for (const { id, workCenter } of machines) {
    if (workCenter !== undefined) centers.set(workCenter, [...(centers.get(workCenter) ?? []), id]);
  }
  return (step) => {
    const found = new Map<string, Option>();
    for (const option of step.options) {
      if (!ids.has(option.on)) for (const id of centers.get(option.on) ?? []) found.set(id, option);
    }
    for (const option of step.options) if (ids.has(option.on)) found.set(option.on, option);
    return found;
  };
}

/** The entry of a list that goes by rank or cycle. Counting starts at 1 and the last entry repeats. */
export function nth(value: number | readonly number[], ordinal: number): number {
  return typeof value === 'number' ? value : value[Math.min(ordinal, value.length) - 1];
}

/** An option's minutes for the whole lot on a fresh machine of speed 1. */
export function lotMinutes({ time = 0, timePerPiece = 0, timeByRank }: Option, quantity = 1): number {
  return timeByRank?.[0] ?? time + timePerPiece * quantity;
}

/** The option for a lot that is `factor` times as large, where its times are those of the whole lot. */
export function withLotScaled(option: Option, factor: number): Option {
  const { time, timeByRank } = option;
  return {
    ...option,
    ...(time && { time: time * factor }),
    ...(timeByRank && { timeByRank: timeByRank.map((each) => each * factor) }),
  };
}

/** The step's number in the job list, or else its place in the job. */
export function stepNumber(step: Step, index: number): string {
  return step.number ?? String(index + 1);
}
