/** Fits a wear or learning curve to a shop's own records by least squares. */
import type { Wear } from '../model/scenario';

export interface TimeRecord {
  /** Which job or piece it was since the last maintenance, or since the work was new. From 1. */
  rank: number;
  actual: number;
  /** The time on a fresh machine. Without it, all records are taken to be of the same part. */
  planned?: number;
}

export type FittedCurve = Exclude<Wear['curve'], 'table'>;

export interface Fit {
  curve: FittedCurve;
  rate: number;
  /** The rate's 95% confidence interval. */
  range: [low: number, high: number];
  /** Fresh times as a multiple of the planned ones, or in minutes where none were given. */
  scale: number;
  /** The typical miss of a record, as a share of its time. */
  error: number;
  /** Why the records do not carry the curve, where they do not. */
  thin?: string;
  /** The time that the curve gives a record. */
  predict(record: Omit<TimeRecord, 'actual'>): number;
}

const ENOUGH_RECORDS = 8;

/** Student's t at 95%, by degrees of freedom. The formula is within 2% from five on. */
function tValue(freedom: number): number {
  return [12.71, 4.3, 3.18, 2.78][freedom - 1] ?? 1.96 + 2.4 / freedom + 3 / freedom ** 2;
}

interface Line {
  level: number;
  slope: number;
  margin: number;
}

/** Least squares for `y = level + slope * x`, with the slope's margin of error. */
function fitLine(points: [x: number, y: number][]): Line | undefined {
  const mean = (value: (point: [number, number]) => number): number =>
    points.reduce((sum, point) => sum + value(point), 0) / points.length;
  const [meanX, meanY] = [mean(([x]) => x), mean(([, y]) => y)];
  const spread = mean(([x]) => (x - meanX) ** 2);
  if (!(spread > 1e-12 * meanX ** 2)) return undefined;
  const slope = mean(([x, y]) => (x - meanX) * (y - meanY)) / spread;
  const level = meanY - slope * meanX;
  const freedom = points.length - 2;
  const unexplained = mean(([x, y]) => (y - level - slope * x) ** 2);
  const margin = freedom > 0 ? tValue(freedom) * Math.sqrt(unexplained / freedom / spread) : Infinity;
  return { level, slope, margin };
}

function whyThin(records: TimeRecord[], { slope, margin }: Line): string | undefined {
  if (records.length < ENOUGH_RECORDS) {
    return `${records.length} records are too few to trust. Collect at least ${ENOUGH_RECORDS}.`;
  }
  if (new Set(records.map(({ rank }) => rank)).size < 3) {
    return 'The records come from only two points in the cycle. Add some from early, middle and late.';
  }
  if (Math.abs(slope) <= margin + 1e-12) {
    return 'The times scatter more than they drift, so the records show no clear trend.';
  }
  return undefined;
}

function fitCurve(records: TimeRecord[], curve: FittedCurve): Fit | undefined {
  // Each curve is a straight line on its own axes, and all three weigh a miss by its share of the time.
  const xOf = ({ rank, planned = 1 }: Omit<TimeRecord, 'actual'>): number =>
    curve === 'linear' ? rank / planned : curve === 'power' ? Math.log(rank) : rank - 1;
  const [toLine, fromLine] = curve === 'linear' ? [Number, Number] : [Math.log, Math.exp];
  const line = fitLine(records.map((record) => [xOf(record), toLine(record.actual / (record.planned ?? 1))]));
  if (!line) return undefined;
  const rateOf = curve === 'geometric' ? Math.expm1 : Number;
  const predict: Fit['predict'] = (record) =>
    (record.planned ?? 1) * fromLine(line.level + line.slope * xOf(record));
  const squares = records.reduce((sum, record) => sum + (predict(record) / record.actual - 1) ** 2, 0);
  return {
    curve,
    rate: rateOf(line.slope),
    range: [rateOf(line.slope - line.margin), rateOf(line.slope + line.margin)],
    scale: fromLine(line.level),
    error: Math.sqrt(squares / records.length),
    thin: whyThin(records, line),
    predict,
  };
}

/** The fit of each curve, closest first. Empty where the records all have one rank. */
export function fitCurves(
  records: TimeRecord[],
  curves: FittedCurve[] = ['geometric', 'power', 'linear'],
): Fit[] {
  if (new Set(records.map(({ rank }) => rank)).size < 2) return [];
  return curves.flatMap((curve) => fitCurve(records, curve) ?? []).sort((a, b) => a.error - b.error);
}
