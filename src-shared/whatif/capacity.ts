import { minutesAfter, shiftMinutes, WEEKDAYS } from '../model/clock';
import { same } from '../model/same';
import type { Calendar, Job, Machine, Scenario, Span } from '../model/scenario';
import { eligibility } from '../model/steps';

type Interval = [from: number, to: number];

function covers(outer: Interval[], inner: Interval[]): boolean {
  const sorted = outer.toSorted(([a], [b]) => a - b);
  return inner.every(([from, to]) => {
    const reached = sorted.reduce((end, [begins, ends]) => (begins <= end ? Math.max(end, ends) : end), from);
    return reached >= to;
  });
}

function shiftsOn(calendar: Calendar, day: (typeof WEEKDAYS)[number]): Interval[] {
  return calendar.shifts.filter((shift) => shift.days.includes(day)).map(shiftMinutes);
}

/** No calendar means all hours. */
function calendarCovers(wider: Calendar | undefined, narrower: Calendar | undefined): boolean {
  if (!wider || !narrower) return !wider;
  return (
    (wider.closed ?? []).every((date) => narrower.closed?.includes(date)) &&
    WEEKDAYS.every((day) => covers(shiftsOn(wider, day), shiftsOn(narrower, day)))
  );
}

function machineCovers(base: Scenario, was: Machine, changed: Scenario, is: Machine): boolean {
  const intervals = (spans: Span[] = []): Interval[] =>
    spans.map(({ from, to }) => [minutesAfter(base.start, from), minutesAfter(base.start, to)]);
  const hoursCover = (before?: string, after?: string): boolean =>
    calendarCovers(
      changed.calendars?.find(({ id }) => id === after),
      base.calendars?.find(({ id }) => id === before),
    );
  const rest = ({ calendar, overtime, downtime, speed, ...others }: Machine): object => others;
  const fitters = was.maintenance?.calendar;
  return (
    same(rest(was), rest(is)) &&
    (is.speed ?? 1) >= (was.speed ?? 1) &&
    hoursCover(was.calendar, is.calendar) &&
    hoursCover(fitters, fitters) &&
    covers(intervals(is.overtime), intervals(was.overtime)) &&
    covers(intervals(was.downtime), intervals(is.downtime))
  );
}

function jobsCover(base: Scenario, changed: Scenario): boolean {
  if (base.jobs === changed.jobs) return true;
  const [before, after] = [eligibility(base.machines), eligibility(changed.machines)];
  const rest = (job: Job): object => ({ ...job, steps: job.steps.map(({ options, ...others }) => others) });
  const jobs = new Map(changed.jobs.map((job) => [job.id, job]));
  return base.jobs.every((was) => {
    const is = jobs.get(was.id);
    if (!is || !same(rest(was), rest(is))) return false;
    return was.steps.every((step, index) => {
      const offered = after(is.steps[index]);
      return [...before(step)].every(([id, option]) => {
        const now = offered.get(id);
        return now !== undefined && same({ ...option, on: id }, { ...now, on: id });
      });
    });
  });
}

/**
 * Whether `changed` is `base` with nothing but more to choose from: more hours, machines, speed or crew
 * members. The shop is then free to leave the extra unused and work to the base's plan.
 */
export function onlyAddsCapacity(base: Scenario, changed: Scenario): boolean {
  const rest = ({ name, calendars, machines, crews, changeovers, jobs, ...others }: Scenario): object =>
    others;
  const known = new Set(base.machines.flatMap(({ id, workCenter }) => [id, workCenter]));
  const forKnown = changed.changeovers?.filter(({ on }) => on === undefined || known.has(on));
  return (
    base.jobs.length === changed.jobs.length &&
    same(rest(base), rest(changed)) &&
    same(base.changeovers ?? [], forKnown ?? []) &&
    (base.crews ?? []).every((was) => changed.crews?.some((is) => is.id === was.id && is.size >= was.size)) &&
    base.machines.every((was) =>
      changed.machines.some((is) => is.id === was.id && machineCovers(base, was, changed, is)),
    ) &&
    jobsCover(base, changed)
  );
}
