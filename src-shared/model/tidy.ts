import { z } from 'zod';
import { isRecord, type Issue, issueAt, MOST_ISSUES, nearest, type Path, shorten } from './issues';
import { UNUSABLE_NOTE_NAME } from './scenario';

/** Top-level fields that belong to editors and to the app, and are passed over in silence. */
const ENVELOPE = ['$schema', 'workspace'];

/** As much of a schema as it takes to walk the data beside it. */
interface Outline {
  fields?: Map<string, Outline>;
  item?: Outline;
  isTextMap?: boolean;
}

function outlineOf(schema: unknown): Outline {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable) return outlineOf(schema.unwrap());
  if (schema instanceof z.ZodArray) return { item: outlineOf(schema.element) };
  if (schema instanceof z.ZodRecord) return { isTextMap: true };
  const objects: unknown[] = schema instanceof z.ZodUnion ? [...schema.options] : [schema];
  const fields = objects.flatMap((each) => (each instanceof z.ZodObject ? Object.entries(each.shape) : []));
  return fields.length > 0 ? { fields: new Map(fields.map(([key, field]) => [key, outlineOf(field)])) } : {};
}

function asTextMap(record: Record<string, unknown>): Record<string, unknown> {
  const texts: Record<string, unknown> = {};
  let faults = 0;
  for (const key in record) {
    const value = record[key];
    if (value === null || value === undefined || key === UNUSABLE_NOTE_NAME) continue;
    texts[key] = typeof value === 'object' ? value : String(value);
    if (typeof value === 'object' && ++faults > MOST_ISSUES) break;
  }
  return texts;
}

/**
 * Returns a function that copies data without its null and unknown fields. Each unknown name gets one warning,
 * however often it occurs. The walk follows the schema, so data of any depth is safe.
 */
export function createTidier(schema: z.ZodType): (data: unknown) => { tidy: unknown; warnings: Issue[] } {
  const root = outlineOf(schema);
  return (data) => {
    const path: Path = [];
    const unknown = new Map<Map<string, Outline>, Map<string, { path: Path; count: number }>>();
    const lostNotes: Issue[] = [];
    let unknownNames = 0;
    const noteUnknown = (fields: Map<string, Outline>, key: string): void => {
      const names = unknown.get(fields) ?? new Map<string, { path: Path; count: number }>();
      if (!names.has(key) && unknownNames++ > MOST_ISSUES) return;
      const seen = names.get(key) ?? { path: [...path, key], count: 0 };
      seen.count++;
      unknown.set(fields, names.set(key, seen));
    };
    const descend = (key: string | number, value: unknown, outline: Outline): unknown => {
      if (typeof value !== 'object') return value;
      path.push(key);
      const copied = copy(value, outline);
      path.pop();
      return copied;
    };
    const copy = (value: unknown, { fields, item, isTextMap }: Outline): unknown => {
      if (item && Array.isArray(value)) return value.map((each, i) => descend(i, each, item));
      if (!isRecord(value)) return value;
      if (isTextMap && Object.hasOwn(value, UNUSABLE_NOTE_NAME) && lostNotes.length <= MOST_ISSUES) {
        const sentence = `the note "${UNUSABLE_NOTE_NAME}" is ignored. Give it another name.`;
        lostNotes.push(issueAt(data, [...path, UNUSABLE_NOTE_NAME], sentence));
      }
      if (!fields) return isTextMap ? asTextMap(value) : value;
      const kept: Record<string, unknown> = {};
      for (const key in value) {
        const outline = fields.get(key);
        if (value[key] === null || value[key] === undefined) continue;
        if (outline) kept[key] = descend(key, value[key], outline);
        else if (path.length > 0 || !ENVELOPE.includes(key)) noteUnknown(fields, key);
      }
      return kept;
    };

    const tidy = copy(data, root);
    const warnings = [...unknown].flatMap(([fields, names]) =>
      [...names].map(([key, { path: first, count }]) => {
        const elsewhere =
          count > 1 ? `, here and in ${count - 1} more ${count > 2 ? 'places' : 'place'}` : '';
        const hint = `The nearest known name is "${nearest(key, [...fields.keys()])}".`;
        return issueAt(data, first, `the unknown field "${shorten(key)}" is ignored${elsewhere}. ${hint}`);
      }),
    );
    return { tidy, warnings: warnings.concat(lostNotes) };
  };
}
