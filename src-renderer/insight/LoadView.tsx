import ChevronLeft from '@mui/icons-material/ChevronLeft';
import ChevronRight from '@mui/icons-material/ChevronRight';
import { IconButton, Stack, Typography } from '@mui/material';
import { type ReactElement, useMemo, useState } from 'react';
import type { Replay } from '../../src-shared/check';
import { bottleneck, machineLoads, planExtent, utilization } from '../../src-shared/check/load';
import { formatDuration, formatMoment, formatPercent } from '../../src-shared/report/format';
import { consecutivePeriods, type PeriodUnit } from '../../src-shared/report/periods';
import { Toggle } from '../components/Toggle';
import { LoadTable } from './LoadTable';

const COLUMNS = 7;

export function LoadView({ replay }: { replay: Replay }): ReactElement {
  const { start } = replay.shop.scenario;
  const [{ unit, skipped }, setView] = useState<{ unit: PeriodUnit; skipped: number }>({
    unit: 'day',
    skipped: 0,
  });
  const extent = useMemo(() => planExtent(replay), [replay]);
  const loads = useMemo(() => machineLoads(replay), [replay]);
  const busiest = bottleneck(loads);
  const periods = consecutivePeriods(start, unit, extent.from, skipped, COLUMNS);
  const move = (columns: number): void => setView({ unit, skipped: skipped + columns });
  return (
    <>
      <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
        <Typography sx={{ flex: 1 }}>
          {busiest ? (
            <>
              <b>{busiest.machine.id} is the bottleneck.</b> It is booked for {formatDuration(busiest.booked)}
              , {formatPercent(utilization(busiest))} of its hours until the plan ends on{' '}
              {formatMoment(start, extent.to, 'day')}
            </>
          ) : (
            'No machine is short of hours.'
          )}
        </Typography>
        <Toggle<PeriodUnit>
          label="Columns"
          choices={[
            ['day', 'By day'],
            ['week', 'By week'],
          ]}
          value={unit}
          onChange={(next) => setView({ unit: next, skipped: 0 })}
        />
        <IconButton aria-label={`Earlier ${unit}s`} disabled={skipped === 0} onClick={() => move(-COLUMNS)}>
          <ChevronLeft />
        </IconButton>
        <IconButton
          aria-label={`Later ${unit}s`}
          disabled={periods[COLUMNS - 1].to >= extent.to}
          onClick={() => move(COLUMNS)}
        >
          <ChevronRight />
        </IconButton>
      </Stack>
      <LoadTable
        replay={replay}
        loads={loads}
        busiest={busiest}
        periods={periods.filter(({ from }, i) => i === 0 || from < extent.to)}
      />
    </>
  );
}
