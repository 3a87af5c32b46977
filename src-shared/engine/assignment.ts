import { NONE } from '../timeline/problem';
import type { Work } from './method';

const CELLS_PER_SLICE = 400_000;

export interface Assignment {
  /** By column: its row, or NONE. */
  rowOf: Int32Array;
  cost: number;
  /** By row: its dual price. */
  prices: Float64Array;
}

/**
 * Gives each row a column of its own at least cost, by shortest augmenting paths. `costs` holds one row after
 * another, with Infinity for a forbidden pair. Undefined where the rows cannot all be placed.
 */
export function* assign(costs: Float64Array, rows: number, columns: number): Work<Assignment | undefined> {
  const prices = new Float64Array(rows);
  const columnPrices = new Float64Array(columns);
  const rowOf = new Int32Array(columns).fill(NONE);
  const distance = new Float64Array(columns);
  const cameFrom = new Int32Array(columns);
  const isSettled = new Uint8Array(columns);
  let cells = 0;

  /** Relaxes the paths through a row, and returns the nearest open column. A free column wins a tie. */
  const scan = (row: number, via: number, reached: number): number => {
    let nearest = NONE;
    let least = Infinity;
    for (let column = 0; column < columns; column++) {
      if (isSettled[column]) continue;
      const through = reached + costs[row * columns + column] - prices[row] - columnPrices[column];
      if (through < distance[column]) {
        distance[column] = through;
        cameFrom[column] = via;
      }
      const own = distance[column];
      if (own < least || (own === least && own < Infinity && rowOf[column] === NONE)) {
        least = own;
        nearest = column;
      }
    }
    cells += columns;
    return nearest;
  };

  for (let row = 0; row < rows; row++) {
    distance.fill(Infinity);
    isSettled.fill(0);
    let end = scan(row, NONE, 0);
    while (end !== NONE && rowOf[end] !== NONE) {
      isSettled[end] = 1;
      end = scan(rowOf[end], end, distance[end]);
    }
    if (end === NONE) return undefined;
    prices[row] += distance[end];
    for (let column = 0; column < columns; column++) {
      if (!isSettled[column]) continue;
      prices[rowOf[column]] += distance[end] - distance[column];
      columnPrices[column] -= distance[end] - distance[column];
    }
    for (let column = end; column !== NONE; column = cameFrom[column]) {
      rowOf[column] = cameFrom[column] === NONE ? row : rowOf[cameFrom[column]];
    }
    if (cells < CELLS_PER_SLICE) continue;
    cells = 0;
    yield;
  }
  const cost = rowOf.reduce(
    (sum, row, column) => (row === NONE ? sum : sum + costs[row * columns + column]),
    0,
  );
  return { rowOf, cost, prices };
}

/** The cost of the cheapest assignment in a square, or 0 where there is none. */
export function* leastAssignment(size: number, cost: (row: number, column: number) => number): Work<number> {
  const costs = new Float64Array(size * size).map((_, cell) => cost(Math.floor(cell / size), cell % size));
  return (yield* assign(costs, size, size))?.cost ?? 0;
}

/**
 * A bound on every order of the jobs, in which a job's cost depends on the one before it: each job follows another,
 * or the start, and no two follow the same. For the start, `before` is `jobs`.
 */
export function leastChain(jobs: number, cost: (before: number, job: number) => number): Work<number> {
  return leastAssignment(jobs + 1, (before, job) => {
    if (before === job) return Infinity;
    return job === jobs ? 0 : cost(before, job);
  });
}
