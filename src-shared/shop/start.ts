import { clockText, minutesAfter, nowOf } from '../model/clock';
import type { Moment } from '../model/clock';
import type { Scenario } from '../model/scenario';

/** Moves the scenario's start in place. Whatever was given in minutes after the old start keeps its date. */
export function moveStart(scenario: Scenario, start: string): void {
  const old = scenario.start;
  const keep = <Key extends string>(
    holder: Partial<Record<Key, Moment>> | undefined,
    ...keys: Key[]
  ): void => {
    for (const key of keys) {
      const moment = holder?.[key];
      if (holder && typeof moment === 'number') holder[key] = clockText(old, moment);
    }
  };
  for (const { downtime = [], overtime = [] } of scenario.machines) {
    for (const span of [...downtime, ...overtime]) keep(span, 'from', 'to');
  }
  for (const job of scenario.jobs) {
    // A release at the start only says that the job is ready.
    if (job.release === 0) delete job.release;
    keep(job, 'release', 'due');
    for (const step of job.steps) {
      keep(step, 'notBefore');
      keep(step.pin, 'start');
    }
  }
  for (const limit of scenario.goal?.limits ?? []) {
    if (limit.measure === 'makespan') limit.max -= minutesAfter(old, start);
  }
  const now = nowOf(scenario);
  if (now > Math.max(0, minutesAfter(old, start))) keep(scenario, 'now');
  else delete scenario.now;
  scenario.start = start;
}
