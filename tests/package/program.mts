// A program written against release 0.1.0 of the library. It must compile and run with every later one.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { check, importJobList, InputError, makespanByMaintenances, readScenario, solve } from 'shopwright';
import type * as Types from 'shopwright';

const mapping: Types.Mapping = { dateOrder: 'dmy' };
const importOptions: Types.ImportOptions = { start: '2027-01-04T06:00', mapping };
const imported: Types.ImportResult = importJobList(readFileSync('jobs.xlsx'), importOptions);
const findings: Types.Finding[] = [...imported.faults, ...imported.notes];
const scenario: Types.Scenario | undefined = readScenario(imported.scenario).scenario;
if (!scenario)
  throw new Error(findings.map(({ sheet, row, column, message }) => [sheet, row, column, message]).join());

const options: Types.SolveOptions = {
  seconds: 60,
  iterations: 500,
  seed: 1,
  method: 'search',
  startFrom: await solve(scenario, { iterations: 1 }),
  onPlan: (better) => better.status,
  signal: new AbortController().signal,
};
const plan: Types.Plan = await solve(scenario, options);
const verdict: Types.CheckResult = check(scenario, plan);
const counts: Types.MaintenanceCount[] = makespanByMaintenances(scenario);
const issues: Types.Issue[] = await solve({ ...scenario, machines: [] }).then(
  () => [],
  (error) => (error instanceof InputError ? error.issues : []),
);

void ({ ...scenario, ...plan, ...verdict, ...scenario.jobs[0], counts, issues } satisfies {
  calendars?: Types.Calendar[];
  machines: Types.Machine[];
  jobs: Types.Job[];
  steps: Types.Step[];
  goal?: Types.Goal;
  bookings: Types.Booking[];
  objective: number[];
  faults: Types.Fault[];
  measures: Types.Measures & Record<Types.Measure, number>;
  counts: { maintenances: number; makespan: number }[];
  issues: { path: readonly PropertyKey[]; message: string }[];
});
// @ts-expect-error The types are real ones, and not "any".
void (plan.bookings[0].machine satisfies number);

const require = createRequire(import.meta.url);
console.log(
  JSON.stringify({
    valid: verdict.valid,
    refused: issues.length > 0,
    required: typeof require('shopwright').solve,
    schemas: ['scenario', 'plan'].map(
      (name) => require(`shopwright/${name}.schema.json`).properties.format.const,
    ),
  }),
);
