import { grainOf } from '../grain';
import { mostOf, sumOf } from '../numbers';
import { queueKind, type LineShop, type Queues } from './shop';

/** The size of the pricing table, with the times as they are and where they must be rounded. */
const MOST_EXACT_CELLS = 3e7;
const MOST_ROUNDED_CELLS = 4e6;

/** The shop with whole times, and weights per unit of them. Where times were rounded down, its costs are lower bounds. */
export interface Grid extends Queues {
  isExact: boolean;
}

/**
 * When a queue ends at the latest, in some best plan, if its longest job takes at least `longest`. A later last job
 * would gain by moving to the end of the shortest queue.
 */
export function horizonOf({ time, lineCount }: Queues, lead: number, longest: number): number {
  const top = mostOf(time);
  const lag = lead === 0 ? top : longest + lead * (top - longest);
  return Math.min(sumOf(time), Math.floor((sumOf(time) + (lineCount - 1) * lag) / lineCount));
}

function onGrid({ time, lineCount, kinds }: LineShop, unit: number, isExact: boolean): Grid {
  const whole = time.map((minutes) => (isExact ? Math.round(minutes / unit) : Math.floor(minutes / unit)));
  return {
    time: whole,
    lineCount,
    kinds: kinds.map(({ weight, lead, isEarly }) =>
      queueKind(
        whole,
        weight.map((own) => own * unit),
        lead,
        isEarly,
      ),
    ),
    isExact,
  };
}

function cellsOf(grid: Grid): number {
  const { lead } = grid.kinds[0];
  const rows = lead === 0 ? grid.kinds.length : new Set(grid.time).size / 2;
  return rows * grid.time.length * horizonOf(grid, lead, 0);
}

export function gridOf(shop: LineShop): Grid {
  const grain = grainOf(shop.time);
  const exact = grain > 0 ? onGrid(shop, grain, true) : undefined;
  if (exact && cellsOf(exact) <= MOST_EXACT_CELLS) return exact;
  for (let unit = sumOf(shop.time) / shop.time.length / 2000 || 1; ; unit *= 1.2) {
    const rounded = onGrid(shop, unit, false);
    if (cellsOf(rounded) <= MOST_ROUNDED_CELLS) return rounded;
  }
}
