import { z } from 'zod';
import { list } from '../model/list';
import { standInSchema } from '../shop/stand-ins';
import { ratesSchema, whatIfSchema } from '../whatif/schema';

/** What is kept with a scenario besides its plan. Every field is optional, and is plain JSON. */
export const extrasSchema = z.object({
  /** Machines that an import added, until the planner has confirmed their working hours. */
  unconfirmedMachines: list(z.string()).optional(),
  /** Which machine can also take which one's work. The steps' options say the same, for the jobs in the list. */
  standIns: list(standInSchema).optional(),
  whatIfs: list(whatIfSchema).optional(),
  rates: ratesSchema.optional(),
  /** While edits are recorded as a what-if: the packed work to go back to, and the what-if that they extend. */
  recording: z.object({ base: z.unknown(), whatIf: z.string().optional() }).optional(),
});

export type Extras = z.infer<typeof extrasSchema>;
