import { describe, expect, it } from 'vitest';
import { wornTime } from '../../../src-shared/check/durations';
import { readBook } from '../../../src-shared/import/read/book';
import { guessColumns, readRecords } from '../../../src-shared/shop/time-records';
import { fitCurves } from '../../../src-shared/shop/wear-fit';
import type { FittedCurve } from '../../../src-shared/shop/wear-fit';

/** Cycles of ten jobs of mixed sizes, with times that are off by up to `noise`. */
function records(curve: FittedCurve, rate: number, count: number, noise = 0) {
  return Array.from({ length: count }, (_, index) => {
    const [rank, planned] = [1 + (index % 10), 20 + ((index * 37) % 70)];
    return {
      rank,
      planned,
      actual: wornTime({ curve, rate }, planned, rank) * (1 + noise * Math.sin(index * index)),
    };
  });
}

const CURVES: [FittedCurve, number][] = [
  ['geometric', 0.04],
  ['power', 0.2],
  ['linear', 1.5],
  ['power', -0.322],
];

describe('fitting a curve', () => {
  it.each(CURVES)('recognises %s at %f, and is exact on exact times', (curve, rate) => {
    const [best] = fitCurves(records(curve, rate, 20));
    expect(best).toMatchObject({
      curve,
      rate: expect.closeTo(rate, 9),
      scale: expect.closeTo(1, 9),
      thin: undefined,
    });
  });

  it.each(CURVES)('holds %s at %f within its range on noisy times', (curve, rate) => {
    const [{ range, thin, error }] = fitCurves(records(curve, rate, 80, 0.08), [curve]);
    expect([range[0] < rate, rate < range[1], range[1] - range[0] < Math.abs(rate) / 2, thin]).toEqual([
      true,
      true,
      true,
      undefined,
    ]);
    expect(error).toBeCloseTo(0.055, 1);
  });

  it('says when the data is too thin', () => {
    expect(fitCurves(records('geometric', 0.04, 5))[0].thin).toMatch('5 records are too few');
    expect(fitCurves(records('geometric', 0.04, 60).filter(({ rank }) => rank < 3))[0].thin).toMatch(
      'only two points',
    );
    expect(fitCurves(records('geometric', 0, 30, 0.1))[0].thin).toMatch('no clear trend');
    expect(fitCurves(records('geometric', 0.04, 60).filter(({ rank }) => rank === 1))).toEqual([]);
  });
});

describe('reading records', () => {
  const read = (text: string, restarts = true) => {
    const [{ rows }] = readBook(text).sheets;
    const { records: found, unread } = readRecords(rows, guessColumns(rows), 'point', restarts);
    return { found: found.map(({ rank, planned, actual }) => [rank, planned, actual]), unread };
  };

  it('counts the rows, and starts again at a tool change or an empty row', () => {
    const text =
      'Job\tActual\tPlanned\n4101\t1:00\t60\n4102\t?\t30\n4103\t47,5\t45\nTool change\n4104\t30\t30\n\n4105\t20\t20';
    expect(read(text)).toEqual({
      found: [
        [1, 60, 60],
        [3, 45, 47.5],
        [1, 30, 30],
        [1, 20, 20],
      ],
      unread: [3],
    });
    expect(read(text, false).found.map(([rank]) => rank)).toEqual([1, 3, 4, 5]);
  });

  it('tells a count from a planned time without headings', () => {
    expect(read('1\t60\n2\t63\n1\t59').found).toEqual([
      [1, undefined, 60],
      [2, undefined, 63],
      [1, undefined, 59],
    ]);
    expect(read('60\t61\n45\t47').found).toEqual([
      [1, 60, 61],
      [2, 45, 47],
    ]);
  });
});
