import { produce } from 'immer';
import { create } from 'zustand';
import { thisMorning } from '../../src-shared/model/clock';
import { SCENARIO_FORMAT, SCENARIO_VERSION, type Scenario } from '../../src-shared/model/scenario';
import { newWork, type Work } from '../../src-shared/storage/work';

const UNDO_STEPS = 100;

export type Draft = Pick<Work, 'scenario' | 'plan' | 'extras'>;

export interface EditOptions {
  /** Edits in a row with the same key are undone together, as for the strokes of a slider. */
  merge?: string;
}

interface Snapshot extends EditOptions {
  label: string;
  work: Work;
}

export interface Workspace extends Work {
  /** Null while no scenario is open. `scenario` is then an empty one. */
  id: string | null;
  past: Snapshot[];
  future: Snapshot[];
  /**
   * Makes one change that can be undone, and is saved. Changing the scenario makes the plan stale, unless the
   * same edit sets the plan.
   */
  edit(label: string, recipe: (draft: Draft) => void, options?: EditOptions): void;
  undo(): void;
  redo(): void;
}

/** A scenario without jobs or machines that starts this morning. */
export function emptyScenario(name?: string): Scenario {
  return {
    format: SCENARIO_FORMAT,
    version: SCENARIO_VERSION,
    name,
    start: thisMorning(),
    machines: [],
    jobs: [],
  };
}

export function workOf({ scenario, plan, planIsStale, extras }: Work): Work {
  return { scenario, plan, planIsStale, extras };
}

/** Whether two scenarios differ in more than their name. Untouched parts keep their identity through an edit. */
export function differsForPlanning(a: Scenario, b: Scenario): boolean {
  const fields = Object.keys({ ...a, ...b }) as (keyof Scenario)[];
  return fields.some((field) => field !== 'name' && a[field] !== b[field]);
}

export const useWorkspace = create<Workspace>((set, get) => ({
  id: null,
  ...newWork(emptyScenario()),
  past: [],
  future: [],

  edit(label, recipe, { merge } = {}) {
    const { past, future, planIsStale, scenario, plan, extras } = get();
    const before: Draft = { scenario, plan, extras };
    const after = produce(before, (draft) => void recipe(draft));
    if (after === before) return;
    const keptPlan = plan !== null && after.plan === plan;
    const merges = merge !== undefined && future.length === 0 && past.at(-1)?.merge === merge;
    set({
      ...after,
      planIsStale: keptPlan && (planIsStale || differsForPlanning(scenario, after.scenario)),
      past: merges ? past : [...past, { label, merge, work: workOf(get()) }].slice(-UNDO_STEPS),
      future: [],
    });
  },

  undo() {
    const { past, future } = get();
    const last = past.at(-1);
    if (!last) return;
    set({
      ...last.work,
      past: past.slice(0, -1),
      future: [...future, { label: last.label, work: workOf(get()) }],
    });
  },

  redo() {
    const { past, future } = get();
    const next = future.at(-1);
    if (!next) return;
    set({
      ...next.work,
      future: future.slice(0, -1),
      past: [...past, { label: next.label, work: workOf(get()) }],
    });
  },
}));
