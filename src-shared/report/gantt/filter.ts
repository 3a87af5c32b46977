import { fold } from '../../import/values/words';
import type { Job, Scenario } from '../../model/scenario';

/** Something that jobs can be searched and filtered by. */
export interface JobField {
  label: string;
  valuesOf(job: Job): string[];
}

export interface JobFilter {
  /** Words that must each occur in some field. */
  search: string;
  /** A job passes where, for each field named, it has one of the values. */
  values: { field: string; value: string }[];
}

export const NO_FILTER: JobFilter = { search: '', values: [] };

function given(values: (string | undefined)[]): string[] {
  return values.filter((value): value is string => typeof value === 'string' && value !== '');
}

function extrasOf(job: Job): Record<string, string>[] {
  return [job, ...job.steps].flatMap(({ extra }) => (extra ? [extra] : []));
}

const OWN_FIELDS: JobField[] = [
  { label: 'Job', valuesOf: (job) => [job.id] },
  { label: 'Customer', valuesOf: (job) => given([job.customer]) },
  { label: 'Family', valuesOf: (job) => given([job.family, ...job.steps.map((step) => step.family)]) },
  { label: 'Description', valuesOf: (job) => given([job.name]) },
  { label: 'Step', valuesOf: (job) => given(job.steps.map((step) => step.name)) },
];

/** The job's own fields, then every imported column. */
export function jobFields(scenario: Scenario): JobField[] {
  const columns = new Set(scenario.jobs.flatMap(extrasOf).flatMap(Object.keys));
  const imported = [...columns].map((column) => ({
    label: OWN_FIELDS.some(({ label }) => label === column) ? `${column} (imported)` : column,
    valuesOf: (job: Job) => given(extrasOf(job).map((extra) => extra[column])),
  }));
  return [...OWN_FIELDS, ...imported];
}

/** The ids of the jobs that pass, or undefined where the filter is empty. */
export function matchingJobs(scenario: Scenario, filter: JobFilter): Set<string> | undefined {
  const words = fold(filter.search).split(/\s+/).filter(Boolean);
  if (words.length === 0 && filter.values.length === 0) return undefined;
  const fields = jobFields(scenario);
  const demands = fields
    .map((field) => ({
      field,
      wanted: new Set(filter.values.filter((one) => one.field === field.label).map((one) => one.value)),
    }))
    .filter(({ wanted }) => wanted.size > 0);
  const passes = (job: Job): boolean => {
    if (!demands.every(({ field, wanted }) => field.valuesOf(job).some((one) => wanted.has(one))))
      return false;
    const text = words.length > 0 ? fold(fields.flatMap((field) => field.valuesOf(job)).join('\n')) : '';
    return words.every((word) => text.includes(word));
  };
  return new Set(scenario.jobs.filter(passes).map((job) => job.id));
}
