import { nameStep } from '../model/names';
import type { Booking, Plan } from '../model/plan';
import type { Machine } from '../model/scenario';
import type { Entry, WorkEntry } from './entries';
import { MachineReplay } from './machine-replay';
import { type MachineHours, type OpenJob, optionOn, type Shop } from './shop';

export interface MachineQueue {
  machine: Machine;
  hours: MachineHours;
  entries: Entry[];
}

export interface JobRoute extends OpenJob {
  /** In the order in which the job runs them. */
  work: WorkEntry[];
}

/** A plan laid against its scenario, whether or not it keeps the rules. */
export interface Replay {
  shop: Shop;
  plan: Plan;
  /** In the plan's order. */
  entries: Entry[];
  machines: Map<string, MachineQueue>;
  /** The jobs that have work left. */
  jobs: Map<string, JobRoute>;
  /** Bookings that the scenario has no place for. */
  strays: { booking: Booking; why: string }[];
}

export function replayPlan(shop: Shop, plan: Plan): Replay {
  const machines = new Map<string, MachineReplay>();
  for (const [id, machine] of shop.machines) {
    const hours = shop.hours.get(id);
    if (hours) machines.set(id, new MachineReplay(shop, machine, hours));
  }
  const jobs = new Map<string, JobRoute>();
  for (const [id, { job, release, due, stepsLeft }] of shop.jobs) {
    jobs.set(id, { job, release, due, stepsLeft, work: [] });
  }

  /** The booking's entry, or the reason why it has none. */
  const enter = (booking: Booking, index: number): Entry | string => {
    const queue = machines.get(booking.machine);
    if (!queue) return `the scenario has no machine ${booking.machine}`;
    if (!Number.isFinite(booking.start) || !Number.isFinite(booking.end)) return 'its times are too large';
    if (booking.kind === 'maintenance') return queue.maintain(booking, index);
    const route = jobs.get(booking.job);
    if (!route) return `the scenario has no job ${booking.job} with work left`;
    const { job } = route;
    if (!route.stepsLeft.includes(booking.step)) return `the job has no step ${booking.step + 1} left to do`;
    const step = job.steps[booking.step];
    const option = optionOn(step.options, queue.machine);
    if (!option) return `${nameStep(job, booking.step)} cannot run on that machine`;
    const task = { machine: queue.machine, job, step, option };
    if (booking.kind === 'setup') return queue.setUp(booking, index, task);
    const work = queue.work(booking, index, task, route.release);
    route.work.push(work);
    return work;
  };

  const replay: Replay = { shop, plan, entries: [], machines, jobs, strays: [] };
  plan.bookings.forEach((booking, index) => {
    const entry = enter(booking, index);
    if (typeof entry === 'string') replay.strays.push({ booking, why: entry });
    else replay.entries.push(entry);
  });
  for (const { job, work } of jobs.values()) {
    if (work.length > 1) work.sort(job.anyOrder ? byTime : byStep);
  }
  return replay;
}

function byTime({ booking: a }: WorkEntry, { booking: b }: WorkEntry): number {
  return a.start - b.start || a.end - b.end;
}

function byStep(a: WorkEntry, b: WorkEntry): number {
  return a.booking.step - b.booking.step;
}

/** When the job's last step ends. Undefined where none is booked. */
export function completion(route: JobRoute | undefined): number | undefined {
  return route?.work.at(-1)?.booking.end;
}

export function workOf(
  { jobs }: Replay,
  { job, step }: { job: string; step: number },
): WorkEntry | undefined {
  return jobs.get(job)?.work.find(({ booking }) => booking.step === step);
}
