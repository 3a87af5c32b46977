import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { app, utilityProcess } from 'electron';
import { z } from 'zod';
import type { SolveRun } from '../../src-shared/bridge';
import type { SolverProcess } from '../../src-shared/engine/messages';
import { SolverPool } from '../../src-shared/engine/pool';
import type { SolveRequest } from '../../src-shared/engine/request';
import { solverLogLine } from '../../src-shared/log-line';
import { planSchema } from '../../src-shared/model/plan';
import { readScenario } from '../../src-shared/model/validate';
import type { Log } from '../disk/log-file';
import type { Line } from './line';

const requestSchema = z.object({
  scenario: z.unknown(),
  seconds: z.number().min(0).optional(),
  iterations: z.number().min(0).optional(),
  seed: z.number().optional(),
  threads: z.int().min(1).optional(),
  method: z.string().optional(),
  startFrom: z.array(planSchema).optional(),
} satisfies Record<keyof SolveRequest, z.ZodType>);

function readRequest(text: string): SolveRequest {
  const request = requestSchema.parse(JSON.parse(text));
  const { scenario, errors } = readScenario(request.scenario);
  if (!scenario) throw new Error(errors[0].message);
  return { ...request, scenario };
}

function spawnSolver(): SolverProcess {
  const child = utilityProcess.fork(join(__dirname, 'solver.js'), [], { serviceName: 'Shopwright solver' });
  return {
    send: (message) => child.postMessage(message),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.once('exit', listener),
    kill: () => void child.kill(),
  };
}

export function serveSolvers({ window, answer, tell }: Line, log: Log): void {
  const pool = new SolverPool(spawnSolver, availableParallelism(), {
    onFault: (fault) => log.add(solverLogLine(fault)),
  });
  const runs = new Map<string, SolveRun>();
  const runId = z.uuid();

  answer('solve', z.object({ run: runId, request: z.string() }), async ({ run, request }) => {
    const started = pool.solve(readRequest(request), (plan) =>
      tell('plan', { run, plan: JSON.stringify(plan) }),
    );
    runs.set(run, started);
    return JSON.stringify(await started.done.finally(() => runs.delete(run)));
  });
  answer('stop', runId, (run) => runs.get(run)?.stop());
  window.webContents.on('render-process-gone', () => runs.forEach((run) => run.stop()));
  app.on('will-quit', () => pool.close());
}
