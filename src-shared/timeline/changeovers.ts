import type { Changeover, Machine, Scenario } from '../model/scenario';
import { NONE } from './problem';

/** One machine's changeover times. Only families that an entry names as `from` get a row of their own. */
export class Changeovers {
  private readonly fromAny: Float64Array;
  private readonly rows: Float64Array[];
  /** Some time depends on the family that comes before. */
  readonly dependsOnPrevious: boolean;

  /** `entries` run from the least to the most specific machine. */
  constructor(setups: Float64Array, entries: Changeover[], family: ReadonlyMap<string, number>) {
    const known = entries.filter(
      ({ from, to }) => family.has(to) && (from === undefined || family.has(from)),
    );
    const indexOf = (id: string): number => family.get(id) ?? 0;
    this.fromAny = setups.slice();
    for (const { from, to, time } of known) if (from === undefined) this.fromAny[indexOf(to)] = time;
    this.rows = new Array<Float64Array>(setups.length + 1).fill(this.fromAny);
    for (const { from, to, time } of known) {
      if (from === undefined || from === to) continue;
      const row = indexOf(from) + 1;
      if (this.rows[row] === this.fromAny) this.rows[row] = this.fromAny.slice();
      this.rows[row][indexOf(to)] = time;
    }
    this.dependsOnPrevious = this.rows.some(
      (row) => row !== this.fromAny && row.some((time, to) => time !== this.fromAny[to]),
    );
  }

  /** Minutes to change to another family, before learning and growth. `from` may be NONE. */
  time(from: number, to: number): number {
    return this.rows[from + 1][to];
  }

  /** Minutes before a step of family `to`, on a machine that has `from`. Either may be NONE. */
  between(from: number, to: number): number {
    return to === NONE || to === from ? 0 : this.time(from, to);
  }

  /** The shortest change to a family, from whichever other. */
  least(to: number): number {
    if (!this.dependsOnPrevious) return this.fromAny[to];
    return this.rows.reduce(
      (least, row, from) => (from - 1 === to ? least : Math.min(least, row[to])),
      Infinity,
    );
  }

  /** Some change takes time. */
  get takesTime(): boolean {
    return this.dependsOnPrevious || this.fromAny.some((time) => time > 0);
  }
}

/** Returns a lookup of each machine's changeovers. Machines to which the same entries apply share one table. */
export function changeoverTables(
  scenario: Scenario,
  family: ReadonlyMap<string, number>,
): (machine: Machine) => Changeovers {
  const setups = new Float64Array(family.size);
  for (const { id, setup } of scenario.families ?? []) {
    const index = family.get(id);
    if (index !== undefined) setups[index] = setup ?? 0;
  }
  const byPlace = new Map<string | undefined, Changeover[]>();
  for (const entry of scenario.changeovers ?? []) {
    const entries = byPlace.get(entry.on) ?? [];
    entries.push(entry);
    byPlace.set(entry.on, entries);
  }
  const tables = new Map<string, Changeovers>();
  return ({ id, workCenter }) => {
    const places = [...new Set([undefined, workCenter, id])].filter((place) => byPlace.has(place));
    const key = JSON.stringify(places);
    const table =
      tables.get(key) ??
      new Changeovers(
        setups,
        places.flatMap((place) => byPlace.get(place) ?? []),
        family,
      );
    tables.set(key, table);
    return table;
  };
}
