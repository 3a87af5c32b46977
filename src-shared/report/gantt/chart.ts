import { machineHours, type MachineHours } from '../../check';
import { punctuality, type Punctuality } from '../../check/lateness';
import { optionOn } from '../../check/shop';
import { subtract } from '../../check/stretches';
import { EPS, minutesAfter, nowOf } from '../../model/clock';
import type { Booking, Plan } from '../../model/plan';
import type { Job, Machine, Scenario, Step } from '../../model/scenario';
import { bookingsOf, stepKey, stepTitle, visitsByMachine } from '../../planning/step-ref';
import type { TimeWindow } from './axis';
import { colouring, defaultColourBy, type ColourBy, type Swatch } from './colours';
import { crewRows, jobRows, machineRows, stack, type Lane, type Row } from './rows';
import type { SignName } from './shapes';

export type { Lane, Row } from './rows';

export interface Bar extends TimeWindow {
  kind: Booking['kind'];
  machine: string;
  /** A maintenance belongs to the step that follows it. */
  job: string;
  step: number;
  key: string;
  name: string;
  /** What a wide bar says besides its name. */
  more: string | undefined;
  swatch: Swatch;
  sign: SignName | undefined;
  late: boolean;
  endsJob: boolean;
  filteredOut: boolean;
  mayRunAlone: boolean;
  crew: string | undefined;
  lane: Lane;
  /** When it is worked on, and the part of that outside the machine's working hours. */
  stretches(): { worked: TimeWindow[]; unattended: TimeWindow[] };
}

export interface ChartJob {
  /** Missing where the plan is out of date and the job is gone. */
  job: Job | undefined;
  /** Its work, in order of time. */
  bars: Bar[];
  due: number | undefined;
  end: number;
  punctuality: Punctuality;
}

/** A plan as rows of bars, in minutes. Build it once, and lay it out for each view. */
export interface GanttChart {
  by: 'machine' | 'job';
  start: string;
  now: number;
  /** From now to the end of the last booking. */
  extent: TimeWindow;
  rows: Row[];
  /** Of all rows, in pixels. */
  height: number;
  bars: Bar[];
  jobs: Map<string, ChartJob>;
  swatches: Swatch[];
}

export interface ChartOptions {
  by?: GanttChart['by'];
  colourBy?: ColourBy;
  /** By job, only these have rows. By machine, the others fade. */
  jobs?: ReadonlySet<string>;
  /** Pixels that the rows may fill. A shop with few machines gets taller bars, which say more. */
  room?: number;
}

const SHORTEST_EXTENT = 60;
const NO_LANE: Lane = { top: 0, height: 0, bars: [] };

function chartJobs(scenario: Scenario, plan: Plan): Map<string, ChartJob> {
  const ends = new Map<string, number>();
  for (const booking of plan.bookings) {
    if (booking.kind === 'work')
      ends.set(booking.job, Math.max(booking.end, ends.get(booking.job) ?? -Infinity));
  }
  const known = new Map(scenario.jobs.map((job) => [job.id, job]));
  const jobs = new Map<string, ChartJob>();
  for (const [id, end] of ends) {
    const job = known.get(id);
    const due = job?.due === undefined ? undefined : minutesAfter(scenario.start, job.due);
    jobs.set(id, { job, bars: [], due, end, punctuality: punctuality(due, end) });
  }
  return jobs;
}

function signOf(kind: Booking['kind'], step: Step | undefined): SignName | undefined {
  if (kind === 'setup') return undefined;
  if (kind === 'maintenance') return step?.pin?.maintenance ? 'pinned' : undefined;
  if (step?.runningOn !== undefined) return 'running';
  if (!step?.pin) return undefined;
  if (step.pin.start !== undefined) return 'pinned';
  if (step.pin.order !== undefined) return 'frozen';
  // A maintenance that is demanded carries the sign itself.
  return step.pin.maintenance ? undefined : 'pinned';
}

function crewOf(
  kind: Booking['kind'],
  machine: Machine | undefined,
  step: Step | undefined,
): string | undefined {
  if (kind === 'work') return machine && step && optionOn(step.options, machine)?.crew;
  return kind === 'setup' ? machine?.setupCrew : machine?.maintenance?.crew;
}

/** Worked out when first drawn, since most bars of a large plan never are. */
function lazyStretches(booking: Booking, hours: MachineHours | undefined, step?: Step): Bar['stretches'] {
  let known: ReturnType<Bar['stretches']> | undefined;
  const find = (): ReturnType<Bar['stretches']> => {
    const { kind, start, end } = booking;
    if (!hours || end - start <= EPS) return { worked: [{ from: start, to: end }], unattended: [] };
    const manned = (kind === 'maintenance' ? hours.maintenance : hours.work).stretches(start, end);
    if (kind !== 'work' || !step?.unattended) return { worked: manned, unattended: [] };
    const worked = hours.unattended.stretches(start, end);
    return { worked, unattended: subtract(worked, manned) };
  };
  return () => (known ??= find());
}

/** Draws the plan as it stands, even where it no longer fits the scenario. */
export function buildChart(scenario: Scenario, plan: Plan, options: ChartOptions = {}): GanttChart {
  const { by = 'machine', colourBy = defaultColourBy(scenario) } = options;
  const colours = colouring(scenario, colourBy);
  const hours = machineHours(scenario);
  const machines = new Map(scenario.machines.map((machine) => [machine.id, machine]));
  const jobs = chartJobs(scenario, plan);
  const bars: Bar[] = [];

  for (const [machine, visits] of visitsByMachine(plan)) {
    for (const visit of visits) {
      const { work } = visit;
      const owner = jobs.get(work.job);
      if (!owner) continue;
      const step = owner.job?.steps[work.step];
      const name = by === 'job' ? machine : work.job;
      const more = by === 'job' ? stepTitle(owner.job, work.step) : (owner.job?.name ?? step?.name);
      for (const booking of bookingsOf(visit)) {
        const { kind } = booking;
        const bar: Bar = {
          kind,
          machine,
          job: work.job,
          step: work.step,
          key: stepKey(work),
          from: booking.start,
          to: booking.end,
          name,
          more,
          swatch: colours.swatchOf(owner.job, work.step, owner.punctuality),
          sign: signOf(kind, step),
          late: owner.punctuality === 'late',
          endsJob: work.end === owner.end,
          filteredOut: options.jobs !== undefined && !options.jobs.has(work.job),
          mayRunAlone: step?.unattended ?? false,
          crew: crewOf(kind, machines.get(machine), step),
          lane: NO_LANE,
          stretches: lazyStretches(booking, hours.get(machine), step),
        };
        bars.push(bar);
        if (kind === 'work') owner.bars.push(bar);
      }
    }
  }
  for (const job of jobs.values()) job.bars.sort((a, b) => a.from - b.from || a.step - b.step);

  const rows =
    by === 'job'
      ? jobRows(jobs, options.jobs, scenario, hours)
      : [...machineRows(scenario, bars, hours, options.room), ...crewRows(scenario, bars)];
  const now = nowOf(scenario);
  const from = bars.reduce((first, bar) => Math.min(first, bar.from), now);
  const to = bars.reduce((last, bar) => Math.max(last, bar.to), from + SHORTEST_EXTENT);
  const used = new Set(bars.map((bar) => bar.swatch));
  const swatches = colours.swatches.filter((swatch) => used.has(swatch));
  return {
    by,
    start: scenario.start,
    now,
    extent: { from, to },
    rows,
    height: stack(rows),
    bars,
    jobs,
    swatches,
  };
}
