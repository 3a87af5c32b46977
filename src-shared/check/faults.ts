import { clockText, hasDate, slack } from '../model/clock';
import { capitalize, nameStep } from '../model/names';
import type { Entry } from './entries';
import type { Replay } from './replay';

/** One broken rule. */
export interface Fault {
  /** The rule's name, such as `noOverlap`. */
  rule: string;
  /** A whole sentence that names the job and the machine. */
  message: string;
  job?: string;
  step?: number;
  machine?: string;
}

export type Breach = Omit<Fault, 'rule'>;
export type Rule = (replay: Replay, report: (breach: Breach) => void) => void;

export function isClose(actual: number, wanted: number): boolean {
  return Number.isFinite(wanted) && Math.abs(actual - wanted) <= slack(wanted);
}

export function isAtMost(actual: number, limit: number): boolean {
  return actual <= limit + slack(limit);
}

/** Exact enough to show a difference that the check cares about. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(10)));
}

/** A moment on the plant clock, or as minutes where it lies beyond any calendar. */
export function when({ shop }: Replay, minutes: number): string {
  if (!hasDate(shop.scenario.start, minutes)) return `minute ${figure(minutes)}`;
  return clockText(shop.scenario.start, minutes).replace('T', ' ');
}

export function nameEntry(entry: Entry): string {
  if (entry.kind === 'maintenance') return 'the maintenance';
  const step = nameStep(entry.job, entry.booking.step);
  return entry.kind === 'setup' ? `the setup for ${step}` : step;
}

/** A breach whose sentence begins with the booking and its machine. */
export function breachOf(entry: Entry, predicate: string): Breach {
  const machine = entry.machine.id;
  const message = capitalize(`${nameEntry(entry)} on ${machine} ${predicate}.`);
  if (entry.kind === 'maintenance') return { message, machine };
  return { message, machine, job: entry.job.id, step: entry.booking.step };
}
