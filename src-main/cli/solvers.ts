import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { SolverProcess } from '../../src-shared/engine/messages';
import { SolverPool } from '../../src-shared/engine/pool';
import { warn } from './output';

function spawnThread(folder: string): SolverProcess {
  const worker = new Worker(join(folder, 'cli-solver.js'));
  // The thread exits after an error, and the pool then replaces it.
  worker.on('error', (error) => warn(`A solver stopped: ${error.message}`));
  return {
    send: (message) => worker.postMessage(message),
    onMessage: (listener) => void worker.on('message', listener),
    onExit: (listener) => void worker.on('exit', listener),
    kill: () => void worker.terminate(),
  };
}

/** Lends a pool of solver threads, one for each core unless `threads` says otherwise. */
export async function withSolvers<Result>(
  threads: number | undefined,
  use: (pool: SolverPool) => Promise<Result>,
  builtIn = __dirname,
): Promise<Result> {
  const pool = new SolverPool(() => spawnThread(builtIn), threads ?? availableParallelism());
  try {
    return await use(pool);
  } finally {
    pool.close();
  }
}

/** Waits for a run. The first Ctrl+C ends it with its best so far, and a second one ends the program. */
export function untilInterrupted<Result>(run: { done: Promise<Result>; stop(): void }): Promise<Result> {
  const stop = (): void => run.stop();
  process.once('SIGINT', stop);
  return run.done.finally(() => process.off('SIGINT', stop));
}
