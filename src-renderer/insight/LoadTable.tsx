import {
  alpha,
  Box,
  Card,
  Chip,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  useTheme,
} from '@mui/material';
import { type ReactElement } from 'react';
import type { Replay } from '../../src-shared/check';
import { type Load, loadDuring, type MachineLoad, utilization } from '../../src-shared/check/load';
import { formatNumber, formatPercent } from '../../src-shared/report/format';
import type { Period } from '../../src-shared/report/periods';
import { TableFoot, usePaging } from '../components/paging';

const ROWS_PER_PAGE = 20;
const NEARLY_FULL = 0.9;
/** Less than this would be shown as 0 hours. */
const LEAST_MINUTES = 3;

function hours(minutes: number): string {
  return formatNumber(minutes / 60, minutes < 6000 ? 1 : 0);
}

function LoadCell({ load, unlimited }: { load: Load; unlimited?: boolean }): ReactElement {
  const { palette } = useTheme();
  const share = unlimited ? 0 : utilization(load);
  const fill = alpha(share >= NEARLY_FULL ? palette.warning.main : palette.primary.main, 0.2);
  const percent = `${Math.min(100, 100 * share)}%`;
  const isOpen = load.available > 0;
  return (
    <TableCell
      align="center"
      style={{ backgroundImage: `linear-gradient(to right, ${fill} ${percent}, transparent ${percent})` }}
    >
      {unlimited ? (
        `${hours(load.booked + load.outsideHours)} h`
      ) : (
        <>
          <Box sx={{ fontWeight: isOpen ? 600 : 400 }}>{isOpen ? formatPercent(share) : 'Closed'}</Box>
          <Box sx={{ fontSize: '0.75rem' }}>
            {isOpen && `${hours(load.booked)} of ${hours(load.available)} h`}
            {load.outsideHours >= LEAST_MINUTES && <div>+{hours(load.outsideHours)} h off-hours</div>}
          </Box>
        </>
      )}
    </TableCell>
  );
}

interface Props {
  replay: Replay;
  loads: MachineLoad[];
  busiest: MachineLoad | undefined;
  periods: Period[];
}

export function LoadTable({ replay, loads, busiest, periods }: Props): ReactElement {
  const { shown, pager } = usePaging(loads, ROWS_PER_PAGE, 'machines');
  return (
    <Card sx={{ minHeight: 0, display: 'flex', flexDirection: 'column' }}>
      <Box tabIndex={0} role="region" aria-label="Load by machine" sx={{ overflow: 'auto' }}>
        <Table
          stickyHeader
          sx={{ '& td': { px: 0.5, whiteSpace: 'nowrap', borderLeft: 1, borderColor: 'divider' } }}
        >
          <TableHead>
            <TableRow>
              <TableCell>Machine</TableCell>
              {['Whole plan', ...periods.map(({ label }) => label)].map((label) => (
                <TableCell key={label} align="center" sx={{ px: 0.5, width: 110 }}>
                  {label}
                </TableCell>
              ))}
            </TableRow>
          </TableHead>
          <TableBody>
            {shown.map((load) => {
              const { id, unlimited } = load.machine;
              const queue = replay.machines.get(id);
              return (
                <TableRow key={id}>
                  <TableCell component="th" scope="row">
                    {id}{' '}
                    {load === busiest && (
                      <Chip label="Bottleneck" size="small" color="warning" variant="outlined" />
                    )}
                  </TableCell>
                  <LoadCell load={load} unlimited={unlimited} />
                  {queue &&
                    periods.map((period) => (
                      <LoadCell
                        key={period.from}
                        load={loadDuring(queue, period, replay.shop.now)}
                        unlimited={unlimited}
                      />
                    ))}
                </TableRow>
              );
            })}
          </TableBody>
        </Table>
      </Box>
      <TableFoot pager={pager} />
    </Card>
  );
}
