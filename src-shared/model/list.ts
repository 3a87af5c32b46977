import { z } from 'zod';
import { MOST_ISSUES } from './issues';

/** A union holds the faults of each alternative within one issue. */
function faultsIn(issue: z.core.$ZodRawIssue): number {
  return issue.code === 'invalid_union' ? Math.max(1, ...issue.errors.map(({ length }) => length)) : 1;
}

const List = z.core.$constructor<z.ZodArray>('List', (schema, definition) => {
  z.ZodArray.init(schema, definition);
  const parseAsArray = schema._zod.parse.bind(schema._zod);
  schema._zod.parse = (payload, context) => {
    const entries: unknown = payload.value;
    if (!Array.isArray(entries)) return parseAsArray(payload, context);
    const values = new Array<unknown>(entries.length);
    let faults = 0;
    for (let index = 0; index < entries.length && faults <= MOST_ISSUES; index++) {
      const entry = definition.element._zod.run({ value: entries[index], issues: [] }, context);
      if (entry instanceof Promise) throw new z.core.$ZodAsyncError();
      values[index] = entry.value;
      for (const issue of entry.issues) {
        if (faults > MOST_ISSUES) break;
        faults += faultsIn(issue);
        payload.issues.push({ ...issue, path: [index, ...(issue.path ?? [])] });
      }
    }
    payload.value = values;
    return payload;
  };
});

/**
 * `z.array` for data from a file. It stops reading once it has more than `MOST_ISSUES` faults, where zod would
 * collect gigabytes of them. Zod's own `validate` is no substitute: it reads on after a value out of range.
 */
export function list<Entry extends z.ZodType>(element: Entry): z.ZodArray<Entry> {
  return new List({ type: 'array', element }) as z.ZodArray<Entry>;
}
