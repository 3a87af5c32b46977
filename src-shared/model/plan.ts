import { z } from 'zod';
import { list } from './list';

export const PLAN_FORMAT = 'shopwright-plan';
export const PLAN_VERSION = 1;

const placed = { machine: z.string(), start: z.number(), end: z.number() };
const stepBooking = z.object({
  kind: z.enum(['setup', 'work']),
  ...placed,
  job: z.string(),
  step: z.int().min(0),
});
const maintenanceBooking = z.object({ kind: z.literal('maintenance'), ...placed });
const booking = z.discriminatedUnion('kind', [stepBooking, maintenanceBooking]);
const quote = z.object({ from: z.number(), to: z.number() });

const details = z.object({
  /** The method's name for people. */
  methodName: z.string().optional(),
  /** The paper that the method comes from. */
  source: z.string().optional(),
  /** Why the plan is best, in a sentence. */
  why: z.string().optional(),
  /** The one feature that stands between the scenario and a proof. */
  obstacle: z.string().optional(),
});

export const planSchema = z.object({
  format: z.literal(PLAN_FORMAT),
  version: z.literal(PLAN_VERSION),
  status: z.enum(['optimal', 'feasible', 'infeasible', 'unknown']),
  method: z.string().optional(),
  objective: list(z.number()),
  bound: z.number().nullable().optional(),
  quote: quote.optional(),
  reason: z.string().optional(),
  details: details.optional(),
  bookings: list(booking),
});

export type Plan = z.infer<typeof planSchema>;
export type PlanDetails = z.infer<typeof details>;
export type Booking = z.infer<typeof booking>;
export type StepBooking = z.infer<typeof stepBooking>;
export type Quote = z.infer<typeof quote>;

/** Whether the plan books the work, as against giving a reason why it cannot. */
export function isPlanned(plan: Plan): boolean {
  return plan.status === 'optimal' || plan.status === 'feasible';
}
