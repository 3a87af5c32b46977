import { readFileSync } from 'node:fs';
import type { Scenario } from '../src-shared/model/scenario';
import { repeat, route, SAME_ORDER, scenario, step, type JobDraft } from './generate/parts';

/** One line of a set's file. docs/benchmarks.md says which fields each set has. */
interface Line {
  name: string;
  best: number;
  seed: number;
  size: [jobs: number, machines: number];
  times: number[][];
  jobs: unknown[];
  initialSetups: number[];
  setups: number[][];
}

type Options = [machine: number, time: number][];
type DueJob = Pick<JobDraft, 'weight' | 'earlyWeight' | 'due'> & { time: number };

/** The jobs that Taillard's generator (1993) draws from a seed, machine by machine. */
function taillardJobs({ seed, size: [jobs, machines] }: Line, more: Partial<JobDraft> = {}): JobDraft[] {
  let state = seed;
  const draw = (): number => {
    state = (state * 16807) % 2147483647;
    return 1 + Math.floor((state / 2147483647) * 99);
  };
  const byMachine = repeat(machines, () => repeat(jobs, draw));
  return repeat(jobs, (job) =>
    route(
      byMachine.map((times) => times[job]),
      more,
    ),
  );
}

function jobShop(line: Line): Scenario {
  const routes = line.jobs as Options[][];
  const machines = 1 + Math.max(...routes.flat(2).map(([machine]) => machine));
  const jobs = routes.map((steps) => ({
    steps: steps.map((options) => ({ options: options.flatMap(([on, time]) => step(on, time).options) })),
  }));
  return scenario(machines, jobs, ['makespan']);
}

function dueJobs(line: Line): JobDraft[] {
  return (line.jobs as DueJob[]).map(({ time, ...job }) => route([time], job));
}

function withChangeovers(line: Line): Scenario {
  const jobs = dueJobs(line).map((job, index) => ({ ...job, family: `F${index}` }));
  return scenario(1, jobs, ['weightedTardiness'], {
    families: line.initialSetups.map((setup, index) => ({ id: `F${index}`, setup })),
    changeovers: line.setups.flatMap((row, from) =>
      row.flatMap((time, to) => (from === to ? [] : [{ from: `F${from}`, to: `F${to}`, time }])),
    ),
  });
}

/** Each set by the name of its file, with how a line becomes a scenario. */
export const PUBLIC_SETS = {
  'flow-makespan': (line) => scenario(line.size[1], taillardJobs(line), ['makespan'], SAME_ORDER),
  'flow-completion': (line) => scenario(line.size[1], taillardJobs(line), ['totalCompletion'], SAME_ORDER),
  'nowait-makespan': (line) =>
    scenario(line.size[1], taillardJobs(line, { noWait: true }), ['makespan'], SAME_ORDER),
  'job-shop': jobShop,
  'flexible-job-shop': jobShop,
  'open-shop': ({ times }) =>
    scenario(
      times[0].length,
      times.map((own) => route(own, { anyOrder: true })),
      ['makespan'],
    ),
  tardiness: (line) => scenario(1, dueJobs(line), ['weightedTardiness']),
  'tardiness-changeovers': withChangeovers,
  'common-due-date': (line) => scenario(1, dueJobs(line), ['earlinessTardiness']),
} satisfies Record<string, (line: Line) => Scenario>;

export type PublicSet = keyof typeof PUBLIC_SETS;

export interface Instance {
  name: string;
  /** The best published value. */
  best: number;
  scenario: Scenario;
}

export function readInstances(set: PublicSet, path: string): Instance[] {
  return readFileSync(path, 'utf8')
    .split('\n')
    .flatMap((text, index) => {
      if (text.trim() === '') return [];
      try {
        const line = JSON.parse(text) as Line;
        return [{ name: line.name, best: line.best, scenario: PUBLIC_SETS[set](line) }];
      } catch (cause) {
        throw new Error(`Line ${index + 1} of ${path} is no instance of ${set}.`, { cause });
      }
    });
}
