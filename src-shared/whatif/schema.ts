import { z } from 'zod';
import { list } from '../model/list';
import { scenarioSchema } from '../model/scenario';

const { jobs, calendars, goal, start: clock } = scenarioSchema.shape;
const job = jobs.element;
const shift = calendars.unwrap().element.shape.shifts.element;
const name = z.string().min(1);
const amount = z.number().min(0);

/** Changes hold plant-clock dates, never minutes after the start, so that they outlive a new start. */
const span = z.object({ from: clock, to: clock });

/** A machine or a work center. Without it a change applies to all machines. */
const on = name.optional();

/** A way into the scenario: a field's name, a place in a list, or the list's entry with an id. */
const path = list(z.union([z.string(), z.int().min(0), z.object({ id: z.string() })])).min(1);

const patch = z.object({
  /** `set` writes a field or entry, or deletes it without a value. `add` and `drop` act on a list's values. */
  action: z.enum(['set', 'add', 'drop']),
  path,
  value: z.unknown().optional(),
});

const policy = z.discriminatedUnion('rule', [
  z.object({ rule: z.literal('free') }),
  z.object({ rule: z.literal('never') }),
  z.object({ rule: z.literal('jobs'), jobs: z.int().min(1) }),
  z.object({ rule: z.literal('work'), minutes: amount }),
  z.object({ rule: z.literal('pieces'), pieces: amount }),
  z.object({ rule: z.literal('count'), count: z.int().min(0) }),
]);

const change = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('rushOrder'), job }),
  z.object({ kind: z.literal('breakdown'), machine: name, ...span.shape }),
  z.object({ kind: z.literal('overtime'), on, spans: list(span) }),
  z.object({ kind: z.literal('shift'), on, shift }),
  z.object({ kind: z.literal('machine'), like: name, id: name }),
  z.object({ kind: z.literal('crew'), crew: name, more: z.int().min(1) }),
  z.object({
    kind: z.literal('job'),
    job: name,
    due: clock.optional(),
    quantity: amount.optional(),
    weight: amount.optional(),
  }),
  z.object({ kind: z.literal('material'), job: name, step: z.int().min(0).optional(), arrives: clock }),
  z.object({ kind: z.literal('wear'), on, factor: amount }),
  z.object({ kind: z.literal('changeovers'), factor: amount }),
  z.object({ kind: z.literal('maintenance'), on, policy }),
  z.object({ kind: z.literal('families'), together: z.boolean() }),
  z.object({ kind: z.literal('goal'), goal: goal.unwrap() }),
  z.object({ kind: z.literal('edit'), name, patches: list(patch) }),
]);

/** A what-if holds no scenario of its own. Its changes are applied to the base as the base is today. */
export const whatIfSchema = z.object({
  id: name,
  name,
  changes: list(change),
  /** Left out of the comparison. */
  hidden: z.boolean().optional(),
});

/** What things cost, in the planner's currency. */
export const ratesSchema = z.object({
  currency: z.string().optional(),
  lateDay: amount.optional(),
  overtimeHour: amount.optional(),
  setupHour: amount.optional(),
  maintenance: amount.optional(),
});

export type WhatIf = z.infer<typeof whatIfSchema>;
export type Change = z.infer<typeof change>;
export type ChangeOf<Kind extends Change['kind']> = Extract<Change, { kind: Kind }>;
export type Policy = z.infer<typeof policy>;
export type Patch = z.infer<typeof patch>;
export type ClockSpan = z.infer<typeof span>;
export type Rates = z.infer<typeof ratesSchema>;

/** Thrown by a change that does not fit its base. The message says why. */
export class DoesNotApply extends Error {}
