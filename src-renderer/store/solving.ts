import { z } from 'zod';
import { create } from 'zustand';
import type { SolveRun } from '../../src-shared/bridge';
import { DEFAULT_SECONDS } from '../../src-shared/engine/request';
import { isPlanned, type Plan } from '../../src-shared/model/plan';
import { readScenario, type Issue } from '../../src-shared/model/validate';
import { host } from '../host';
import { notify, notifyError } from './notify';
import { defineSetting } from './settings';
import { differsForPlanning, useWorkspace } from './workspace';

/** Better plans can come faster than they can be drawn and saved, and the more so the larger they are. */
const pauseAfter = (plan: Plan): number => Math.max(300, plan.bookings.length / 8);

export const solveSeconds = defineSetting('solveSeconds', z.number().positive(), DEFAULT_SECONDS);

export interface Solving {
  running: boolean;
  /** On the clock of `performance.now()`. */
  startedAt: number;
  seconds: number;
  /** What kept the last attempt from starting. */
  faults: Issue[];
}

export const useSolving = create<Solving>(() => ({ running: false, startedAt: 0, seconds: 0, faults: [] }));

let current: { run: SolveRun; abandon(): void } | undefined;

/**
 * Plans the open scenario, starting from its plan. Better plans appear as they are found and are undone as one
 * step. Changing the scenario or the plan meanwhile ends the run.
 */
export async function startSolving(options: { seconds?: number } = {}): Promise<void> {
  current?.abandon();
  const opened = useWorkspace.getState();
  const { scenario, errors } = readScenario(opened.scenario);
  useSolving.setState({ faults: errors });
  if (!scenario || errors.length > 0) return;

  const merge = crypto.randomUUID();
  let shown = opened.plan;
  let waiting: Plan | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show(plan: Plan): void {
    shown = plan;
    useWorkspace.getState().edit('Plan', (draft) => (draft.plan = plan), { merge });
  }
  function showWaiting(): void {
    timer = waiting && setTimeout(showWaiting, pauseAfter(waiting));
    if (waiting) show(waiting);
    waiting = undefined;
  }
  function abandon(): void {
    if (current?.run !== run) return;
    current = undefined;
    clearTimeout(timer);
    unsubscribe();
    run.stop();
    useSolving.setState({ running: false });
  }

  const seconds = options.seconds ?? solveSeconds.get();
  const startFrom = opened.plan && isPlanned(opened.plan) ? [opened.plan] : undefined;
  const run = host.solve({ startFrom, scenario, seconds }, (plan) => {
    if (current?.run !== run) return;
    waiting = plan;
    if (timer === undefined) showWaiting();
  });
  const unsubscribe = useWorkspace.subscribe((state) => {
    if (state.id !== opened.id || state.plan !== shown || differsForPlanning(state.scenario, opened.scenario))
      abandon();
  });
  current = { run, abandon };
  useSolving.setState({ running: true, startedAt: performance.now(), seconds });

  try {
    const plan = await run.done;
    if (current?.run !== run) return;
    // A search that came to nothing must not take the place of a plan that still holds.
    const stillHolds = startFrom !== undefined && !opened.planIsStale;
    if (plan.status === 'unknown' && stillHolds) notify(`Your plan is kept as it was. ${plan.reason ?? ''}`);
    else show(plan);
  } catch (error) {
    if (current?.run === run) notifyError('Planning stopped', error);
  } finally {
    abandon();
  }
}

/** Ends the search and keeps its best plan. */
export function stopSolving(): void {
  current?.run.stop();
}
