import { Box } from '@mui/material';
import type { ReactElement } from 'react';
import {
  Area,
  AreaChart,
  CartesianGrid,
  ReferenceLine,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import { midnightBefore } from '../../src-shared/model/clock';
import type { MachineCycles } from '../../src-shared/report/cycles';
import { formatMoment, formatPercent } from '../../src-shared/report/format';
import { roundMinutes, useChartStyle } from '../components/chart-style';
import { Note } from '../components/Section';

/** Beyond this many, the lines would hide the teeth, which show the same. */
const MOST_MARKS = 40;

export function SawTooth({
  start,
  cycles: { wear, cycles, machine },
}: {
  start: string;
  cycles: MachineCycles;
}): ReactElement {
  const style = useChartStyle();
  const [from, to] = [wear[0].at, wear[wear.length - 1].at];
  const maintenances = cycles.flatMap(({ maintenance }) => maintenance?.booking.start ?? []);
  const tick = (at: number): string =>
    formatMoment(start, at, at === midnightBefore(start, at) ? 'day' : 'time');
  const peak = wear.reduce((highest, { slowdown }) => Math.max(highest, slowdown), 0);
  return (
    <Box component="figure" sx={{ m: 0 }}>
      <Box
        role="img"
        aria-label={`Wear on ${machine.id} over time, at most ${formatPercent(peak)} slower than fresh`}
      >
        <ResponsiveContainer height={180}>
          <AreaChart data={wear} accessibilityLayer={false} margin={{ top: 8, right: 24 }}>
            <CartesianGrid {...style.grid} />
            <XAxis
              dataKey="at"
              type="number"
              domain={[from, to]}
              ticks={roundMinutes(from, to, midnightBefore(start, from))}
              tickFormatter={tick}
              {...style.axis}
            />
            <YAxis {...style.axis} width={52} tickFormatter={(share: number) => formatPercent(share, 1)} />
            <Tooltip
              {...style.tooltip}
              labelFormatter={(at) => formatMoment(start, Number(at))}
              formatter={(share, _, { payload }) => [
                `${formatPercent(Number(share), 1)} slower`,
                payload.job ?? 'Maintenance',
              ]}
            />
            <Area
              dataKey="slowdown"
              stroke={style.main}
              strokeWidth={2}
              fill={style.main}
              fillOpacity={0.15}
              isAnimationActive={false}
            />
            {maintenances.length <= MOST_MARKS &&
              maintenances.map((at, index) => (
                <ReferenceLine key={index} x={at} stroke={style.faint} strokeDasharray="4 3" />
              ))}
          </AreaChart>
        </ResponsiveContainer>
      </Box>
      <figcaption>
        <Note>How much slower each job runs than on a fresh machine. It drops at each maintenance.</Note>
      </figcaption>
    </Box>
  );
}
