import { Box, Link, Stack, Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { CartesianGrid, Line, LineChart, ResponsiveContainer, XAxis, YAxis } from 'recharts';
import { midnightBefore } from '../../src-shared/model/clock';
import { goalLevels } from '../../src-shared/model/goal';
import type { Scenario } from '../../src-shared/model/scenario';
import {
  describeLevel,
  describeQuality,
  formatDuration,
  formatNumber,
  MEASURE_NAMES,
} from '../../src-shared/report/format';
import { formatValue, unitOf } from '../../src-shared/whatif/comparison';
import type { SweepPoint } from '../../src-shared/whatif/sweeps';
import { roundMinutes, useChartStyle } from '../components/chart-style';
import { Section } from '../components/Section';
import { PlanDialog } from './PlanDialog';
import type { SweepKind } from './sweep-kinds';

interface Plot {
  title: string;
  dots: { x: number; y: number; point: SweepPoint }[];
  show(y: number): string;
  /** Where the values are minutes: what round ticks count from. */
  origin?: number;
}

/** The first level of the goal on which the points differ, since a flat line says nothing. */
function drawnLevel(scenario: Scenario, points: SweepPoint[]): number {
  const differs = (level: number): boolean =>
    new Set(points.flatMap(({ objective }) => objective?.[level].toPrecision(8) ?? [])).size > 1;
  return Math.max(0, [...goalLevels(scenario).keys()].findIndex(differs));
}

function levelPlot(scenario: Scenario, points: SweepPoint[], level: number): Plot {
  const levels = goalLevels(scenario);
  const unit = unitOf(levels[level]);
  return {
    title: describeLevel(levels[level]),
    origin: unit === 'moment' ? midnightBefore(scenario.start, 0) : unit === 'minutes' ? 0 : undefined,
    dots: points.flatMap((point) =>
      point.objective ? { x: point.value, y: point.objective[level], point } : [],
    ),
    show: (y) => formatValue({ start: scenario.start, currency: '' }, unit, y),
  };
}

function tradeOffPlot(points: SweepPoint[]): Plot {
  const dots = points.flatMap((point) =>
    point.objective ? { x: (point.setupTime ?? 0) / 60, y: point.lateness ?? 0, point } : [],
  );
  return {
    title: MEASURE_NAMES.totalTardiness,
    dots: dots.sort((a, b) => a.x - b.x || b.y - a.y),
    origin: 0,
    show: formatDuration,
  };
}

function Curve({
  plot,
  kind,
  onOpen,
}: {
  plot: Plot;
  kind: SweepKind;
  onOpen(point: SweepPoint): void;
}): ReactElement {
  const style = useChartStyle();
  const dot = ({ cx = 0, cy = 0, index = 0 }: { cx?: number; cy?: number; index?: number }): ReactElement => {
    const { point, y } = plot.dots[index];
    return (
      <g key={index} data-testid="sweep-point" cursor="pointer" onClick={() => onOpen(point)}>
        <title>{`${point.name}: ${plot.show(y)}`}</title>
        <circle
          cx={cx}
          cy={cy}
          r={14}
          fill="transparent"
          stroke={point.isBest ? style.good : 'none'}
          strokeWidth={2}
        />
        <circle cx={cx} cy={cy} r={5} fill={point.isBest ? style.good : style.main} />
        {point.isBest && (
          <text x={cx} y={cy - 22} textAnchor="middle" fontSize={13} fontWeight={600} fill={style.good}>
            Best
          </text>
        )}
      </g>
    );
  };
  const heights = plot.dots.map(({ y }) => y);
  const round =
    plot.origin === undefined ? [] : roundMinutes(Math.min(...heights), Math.max(...heights), plot.origin);
  const scale =
    round.length > 1 ? { domain: ['dataMin', 'dataMax'], ticks: round } : { domain: ['auto', 'auto'] };
  const ticks = kind.id === 'tradeOff' ? undefined : plot.dots.map(({ x }) => x);
  return (
    <Box
      role="img"
      aria-label={`${kind.label}. The table holds the same figures.`}
      sx={{ flex: '1 1 420px', minWidth: 0 }}
    >
      <ResponsiveContainer height={340}>
        <LineChart data={plot.dots} accessibilityLayer={false} margin={{ top: 20, right: 10, bottom: 14 }}>
          <CartesianGrid {...style.grid} />
          <XAxis
            dataKey="x"
            type="number"
            domain={ticks ? ['dataMin', 'dataMax'] : ['auto', 'auto']}
            ticks={ticks}
            padding={{ left: 24, right: 24 }}
            tickFormatter={(x: number) => formatNumber(x, 1)}
            {...style.axis}
            label={{ value: kind.across, position: 'insideBottom', offset: -10, ...style.axisTitle }}
          />
          <YAxis
            {...scale}
            width={115}
            padding={{ top: 20, bottom: 20 }}
            tickFormatter={(y: number) => plot.show(y).replaceAll(' ', '\u00a0')}
            {...style.axis}
          />
          <Line
            dataKey="y"
            stroke={style.main}
            strokeWidth={2}
            dot={dot}
            activeDot={false}
            isAnimationActive={false}
          />
        </LineChart>
      </ResponsiveContainer>
    </Box>
  );
}

export function SweepResult({
  scenario,
  kind,
  points,
}: {
  scenario: Scenario;
  kind: SweepKind;
  points: SweepPoint[];
}): ReactElement {
  const [opened, setOpened] = useState<SweepPoint>();
  const isTradeOff = kind.id === 'tradeOff';
  const level = drawnLevel(scenario, points);
  const plot = isTradeOff ? tradeOffPlot(points) : levelPlot(scenario, points, level);
  // The level after the drawn one settles which of two equal points is the best.
  const tieBreak =
    !isTradeOff && level + 1 < goalLevels(scenario).length ? [levelPlot(scenario, points, level + 1)] : [];
  const columns = [plot, ...tieBreak];
  const best = points.find(({ isBest }) => isBest);
  const summary = best
    ? `Best on your goal: ${best.name}. Click a point to open its plan.`
    : 'No value of this setting has a plan. Click one to see why.';
  return (
    <Section title={plot.title} description={summary}>
      <Stack direction="row" spacing={3} useFlexGap sx={{ flexWrap: 'wrap', alignItems: 'flex-start' }}>
        <Curve plot={plot} kind={kind} onOpen={setOpened} />
        <Table
          aria-label="Points of the curve"
          sx={{ flex: '1 1 600px', width: 'auto', '& td, & th': { px: 1, py: 0.5 } }}
        >
          <TableHead>
            <TableRow>
              <TableCell>Setting</TableCell>
              {isTradeOff && <TableCell>{MEASURE_NAMES.setupTime}</TableCell>}
              {columns.map(({ title }, index) => (
                <TableCell key={index}>{title}</TableCell>
              ))}
              <TableCell>Plan</TableCell>
            </TableRow>
          </TableHead>
          <TableBody>
            {points.map((point) => (
              <TableRow
                key={point.value}
                sx={{ '& td, & button': { fontWeight: point.isBest ? 700 : undefined } }}
              >
                <TableCell>
                  <Link
                    component="button"
                    underline="hover"
                    onClick={() => setOpened(point)}
                    sx={{ font: 'inherit', textAlign: 'left', minHeight: 24 }}
                  >
                    {point.name}
                  </Link>
                </TableCell>
                {isTradeOff && (
                  <TableCell>
                    {point.setupTime === undefined ? '–' : formatDuration(point.setupTime)}
                  </TableCell>
                )}
                {columns.map(({ dots, show }, index) => {
                  const y = dots.find((dot) => dot.point === point)?.y;
                  return <TableCell key={index}>{y === undefined ? '–' : show(y)}</TableCell>;
                })}
                <TableCell>{point.plan ? describeQuality(point.plan) : 'Not planned'}</TableCell>
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </Stack>
      {opened && <PlanDialog found={opened} onClose={() => setOpened(undefined)} />}
    </Section>
  );
}
