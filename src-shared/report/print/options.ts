import type { Job, Scenario, Step } from '../../model/scenario';
import type { Period } from '../periods';
import type { Paper } from './page';

export const SHEET_KINDS = ['machines', 'crews', 'maintenance', 'travellers', 'gantt', 'quotes'] as const;
export type SheetKind = (typeof SHEET_KINDS)[number];

export interface PrintOptions {
  period: Period;
  sheets: readonly SheetKind[];
  paper: Paper;
  landscape: boolean;
  barcodes: boolean;
  /** A blank column to write in. */
  notes: boolean;
  /** Whether a machine or crew with nothing to do gets a sheet that says so. */
  idleSheets: boolean;
  /** Further columns, from `extraColumns`. */
  columns: readonly string[];
  /** Only these machines' lists, and only the travellers of jobs that visit them. All by default. */
  machines?: readonly string[];
  /** The computer's time as plant-clock text. */
  printedAt: string;
  /** The scenario has changed since the plan was made. Every page then says so. */
  outOfDate?: boolean;
}

export const DEFAULT_LAYOUT = {
  sheets: ['machines', 'crews'],
  paper: 'A4',
  landscape: true,
  barcodes: true,
  notes: true,
  idleSheets: true,
  columns: [],
} satisfies Partial<PrintOptions>;

export function extraValue(column: string, job: Job, step: Step): string | undefined {
  const holder = [step.extra, job.extra].find((extra) => extra && Object.hasOwn(extra, column));
  if (holder) return holder[column];
  if (column === 'Customer') return job.customer;
  return column === 'Family' ? (step.family ?? job.family) : undefined;
}

/** The further columns that the scenario can fill: customer, family and whatever was imported. */
export function extraColumns({ jobs }: Scenario): string[] {
  const names = new Set<string>();
  for (const job of jobs) {
    if (job.customer) names.add('Customer');
    for (const { family, extra } of [job, ...job.steps]) {
      if (family) names.add('Family');
      for (const name in extra) names.add(name);
    }
  }
  return [...names];
}
