/** An explanation in a planner's words, for the screen and the command line. */
import type { Cause, Explanation, Part } from '../check/explain';
import { punctuality } from '../check/lateness';
import { nameList } from '../model/names';
import { formatClockSpan, formatDue, formatMoment } from './format';

export const CAUSE_NAMES: Record<Cause, string> = {
  work: 'Work',
  setup: 'Setup',
  wear: 'Slower through wear',
  growth: 'Slower through waiting',
  offHours: 'Off-hours',
  downtime: 'Machine down',
  material: 'Waiting for material',
  predecessor: 'Waiting for an earlier job',
  lag: 'Drying or transport',
  queue: 'Waiting for a machine',
  maintenance: 'Waiting for maintenance',
  crew: 'Waiting for a crew',
  held: 'Held back',
};

/** Why the plan would leave a free machine idle while the job is ready. */
function reasonForHolding({ job }: Explanation, index: number): string {
  const step = job.steps[index];
  if (step.pin?.start !== undefined) return 'Held back to its pinned start';
  if (job.noWait || step.maxLag !== undefined) return 'Held back so that the next step can follow in time';
  return step.noPause ? 'Held back until it fits without a pause' : CAUSE_NAMES.held;
}

/** "Waiting for Lathe 1 behind J4 and J7". */
export function describePart(explanation: Explanation, part: Part): string {
  const behind = nameList(
    part.behind.map(({ job }) => job),
    4,
  );
  switch (part.cause) {
    case 'queue':
      return `Waiting for ${part.machine} behind ${behind}`;
    case 'predecessor':
      return `Waiting for ${behind} to finish`;
    case 'crew':
      return `Waiting for crew ${part.crew}`;
    case 'downtime':
      return `${part.machine} is down`;
    case 'maintenance':
      return `Waiting for maintenance of ${part.machine}`;
    case 'held':
      return reasonForHolding(explanation, part.step);
    default:
      return CAUSE_NAMES[part.cause];
  }
}

/** The longest delay in a few words. The work itself is no delay, nor are the hours in which nobody works. */
export function describeMainDelay(explanation: Explanation): string {
  if (explanation.lateEvenAlone) return 'Late even in an empty shop';
  const delays = explanation.parts.filter(({ cause }) => cause !== 'work' && cause !== 'offHours');
  const longest = delays.sort((a, b) => b.minutes - a.minutes).at(0);
  if (!longest) return 'None';
  return longest.cause === 'queue' ? `Waiting for ${longest.machine}` : describePart(explanation, longest);
}

export function describeOutcome(start: string, { job, end, due }: Explanation): string {
  const ends = `Job ${job.id} ends ${formatMoment(start, end)}`;
  if (due === undefined) return `${ends}. It has no due date.`;
  const side = punctuality(due, end) === 'late' ? 'after' : 'before';
  return `${ends}, ${formatClockSpan(Math.abs(end - due))} ${side} it is due (${formatDue(start, due)}).`;
}

/** For a job that no order of work can save. */
export function describeHopeless(
  start: string,
  { lateEvenAlone, earliestEnd }: Explanation,
): string | undefined {
  if (!lateEvenAlone) return undefined;
  const earliest = formatMoment(start, earliestEnd);
  return `It could not be on time even in an empty shop, where it would end ${earliest} at the earliest. It needs more working hours, earlier material or a later due date.`;
}
