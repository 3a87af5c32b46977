import { isRecord, type Issue } from './issues';

/** The largest scenario that is accepted. */
export const LIMITS = {
  fileBytes: 100_000_000,
  /** Objects and lists in a JSON file. Parsing takes up to 100 bytes for each, however short it is. */
  fileEntries: 6_000_000,
  /** The values in them, which take up to 30 bytes each. */
  fileValues: 25_000_000,
  jobs: 50_000,
  steps: 200_000,
  machines: 2_000,
  /** Each step counts once for every machine that can run it. */
  choices: 5_000_000,
} as const;

/** How often a character occurs in a text, counted no further than one past `most`. */
export function occurrences(text: string, sign: string, most = Infinity): number {
  let count = 0;
  for (let at = text.indexOf(sign); at >= 0 && count <= most; at = text.indexOf(sign, at + 1)) count++;
  return count;
}

/** Whether JSON text is too much to parse. Brackets and commas within strings count too, which is close enough. */
export function hasTooManyEntries(json: string): boolean {
  const { fileEntries, fileValues } = LIMITS;
  if (json.length <= fileEntries) return false;
  const entries = occurrences(json, '{', fileEntries) + occurrences(json, '[', fileEntries);
  return entries > fileEntries || occurrences(json, ',', fileValues) > fileValues;
}

function fieldOf(data: unknown, key: string): unknown {
  return isRecord(data) ? data[key] : undefined;
}

function listAt(data: unknown, key: string): unknown[] {
  const list = fieldOf(data, key);
  return Array.isArray(list) ? list : [];
}

export function tooMany(noun: string, size: number, limit: number): string {
  return `The scenario has ${size} ${noun}; the limit is ${limit}. Plan a shorter period or one area at a time.`;
}

/** Counts the raw data, so that a scenario far too large is refused before any of it is copied. */
export function sizeIssues(data: unknown): Issue[] {
  const [jobs, machines] = [listAt(data, 'jobs'), listAt(data, 'machines')];
  const centerSizes = new Map<unknown, number>();
  for (const machine of machines) {
    const center = fieldOf(machine, 'workCenter');
    if (center) centerSizes.set(center, (centerSizes.get(center) ?? 0) + 1);
  }
  let [steps, choices] = [0, 0];
  for (const job of jobs) {
    for (const step of listAt(job, 'steps')) {
      steps++;
      for (const option of listAt(step, 'options')) choices += centerSizes.get(fieldOf(option, 'on')) ?? 1;
    }
  }
  const sizes: [string, string, number, number][] = [
    ['jobs', 'jobs', jobs.length, LIMITS.jobs],
    ['jobs', 'steps', steps, LIMITS.steps],
    ['machines', 'machines', machines.length, LIMITS.machines],
    ['jobs', 'choices of a machine for a step', choices, LIMITS.choices],
  ];
  return sizes
    .filter(([, , size, limit]) => size > limit)
    .map(([field, noun, size, limit]) => ({
      path: [field],
      message: tooMany(noun, size, limit),
    }));
}
