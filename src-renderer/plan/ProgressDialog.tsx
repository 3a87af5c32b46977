import {
  Autocomplete,
  Box,
  Checkbox,
  createFilterOptions,
  FormControlLabel,
  TextField,
  Typography,
} from '@mui/material';
import { useMemo, useState, type ReactElement } from 'react';
import { breakDown, type WorkEntry } from '../../src-shared/check';
import { isWork } from '../../src-shared/check/entries';
import { DAY, EPS, localClock, minutesAfter, nowOf } from '../../src-shared/model/clock';
import { capitalize, nameStep } from '../../src-shared/model/names';
import { eligibility } from '../../src-shared/model/steps';
import { type Planned } from '../../src-shared/planning/edit';
import { recordProgress } from '../../src-shared/planning/progress';
import { asPlanned, corrected, type StepProgress } from '../../src-shared/planning/report';
import { stepKey, type StepRef } from '../../src-shared/planning/step-ref';
import { formatMoment } from '../../src-shared/report/format';
import { FieldRow } from '../components/fields';
import { Toggle } from '../components/Toggle';
import { EditDialog } from './EditDialog';
import { LiveMomentField } from './LiveMomentField';
import { PagedTable } from './PagedTable';
import { ProgressRow } from './ProgressRow';

interface Props {
  planned: Planned;
  /** Listed first. */
  step?: StepRef;
  now?: number;
}

const keyOf = ({ booking }: WorkEntry): string => stepKey(booking);
const firstMatches = createFilterOptions<WorkEntry>({ limit: 50 });

/** The computer's clock, unless the plan is about other days altogether. */
function likelyNow({ scenario, plan }: Planned): number {
  const clock = minutesAfter(scenario.start, localClock());
  return clock > nowOf(scenario) && plan.bookings.some(({ end }) => end + 14 * DAY > clock)
    ? clock
    : nowOf(scenario);
}

export function ProgressDialog({ planned, step, now: wished }: Props): ReactElement {
  const { scenario, plan } = planned;
  const { start } = scenario;
  const [now, setNow] = useState(() => wished ?? likelyNow(planned));
  const [onPlan, setOnPlan] = useState(true);
  const [added, setAdded] = useState(step ? [stepKey(step)] : []);
  const [corrections, setCorrections] = useState<ReadonlyMap<string, StepProgress | null>>(new Map());
  const [skipped, setSkipped] = useState<WorkEntry[]>([]);

  const work = useMemo(() => breakDown(scenario, plan).entries.filter(isWork), [scenario, plan]);
  const optionsOf = useMemo(() => eligibility(scenario.machines), [scenario]);
  const expected = useMemo(() => asPlanned(planned, now).steps, [planned, now]);
  const steps = useMemo(
    () => corrected(planned, onPlan ? expected : [], corrections),
    [planned, onPlan, expected, corrections],
  );
  const records = new Map(steps.map((record) => [stepKey(record), record]));
  const isDue = (entry: WorkEntry): boolean =>
    entry.booking.start < now - EPS || entry.step.runningOn !== undefined || corrections.has(keyOf(entry));
  const rows = [
    ...added.flatMap((key) => work.find((entry) => keyOf(entry) === key) ?? []),
    ...work.filter((entry) => isDue(entry) && !added.includes(keyOf(entry))),
  ];
  const maintained = work.filter(({ maintenance }) => maintenance && maintenance.booking.start < now - EPS);

  return (
    <EditDialog
      title="Record progress"
      confirm="Record"
      size="md"
      words={{
        label: 'Record progress',
        summary: `Progress is recorded up to ${formatMoment(start, now)}.`,
        invitesReplan: true,
      }}
      make={(current) =>
        recordProgress(current, { now, steps, skippedMaintenances: skipped.map(({ booking }) => booking) })
      }
    >
      <FieldRow>
        <LiveMomentField
          autoFocus
          label="Now"
          start={start}
          value={now}
          refuse={(minutes) =>
            minutes < nowOf(scenario) ? `It is ${formatMoment(start, nowOf(scenario))} already.` : undefined
          }
          onChange={setNow}
        />
        <Toggle<boolean>
          label="What has happened"
          choices={[
            [true, 'As planned up to now'],
            [false, 'Only what I enter'],
          ]}
          value={onPlan}
          onChange={setOnPlan}
        />
        <Autocomplete
          size="small"
          options={work}
          value={null}
          blurOnSelect
          filterOptions={firstMatches}
          getOptionKey={keyOf}
          getOptionLabel={({ job, booking }) => capitalize(nameStep(job, booking.step))}
          onChange={(_event, entry) => entry && setAdded([...new Set([keyOf(entry), ...added])])}
          renderInput={(params) => <TextField {...params} label="Find a step" />}
          sx={{ flex: 1, minWidth: 180 }}
        />
      </FieldRow>
      {/* Of one height, so that the buttons hold still while the list changes. */}
      <Box sx={{ height: 'calc(100vh - 330px)', minHeight: 160, maxHeight: 640, overflowY: 'auto' }}>
        {rows.length === 0 ? (
          <Typography sx={{ color: 'text.secondary', py: 2 }}>
            Set “Now” to the present time. The work that the plan has until then appears here, for you to
            correct.
          </Typography>
        ) : (
          <PagedTable
            key={added[0]}
            label="Progress of the steps"
            headings={['Job', 'Planned', 'Machine', 'State', 'Done']}
            rows={rows}
          >
            {(entry) => (
              <ProgressRow
                key={keyOf(entry)}
                start={start}
                now={now}
                work={entry}
                machines={[...optionsOf(entry.step).keys()]}
                record={records.get(keyOf(entry))}
                onChange={(record) => setCorrections(new Map(corrections).set(keyOf(entry), record))}
              />
            )}
          </PagedTable>
        )}
        {maintained.length > 0 && (
          <Box component="details" sx={{ mt: 2 }}>
            <Typography component="summary" sx={{ cursor: 'pointer' }}>
              A maintenance counts as done once the work before it is finished. Was one left out?
            </Typography>
            {maintained.map((entry) => (
              <FormControlLabel
                key={keyOf(entry)}
                sx={{ display: 'flex' }}
                label={`Left out: ${entry.machine.id}, before job ${entry.job.id}, ${formatMoment(start, entry.maintenance?.booking.start ?? 0)}`}
                control={
                  <Checkbox
                    size="small"
                    checked={skipped.includes(entry)}
                    onChange={(_event, on) =>
                      setSkipped(on ? [...skipped, entry] : skipped.filter((each) => each !== entry))
                    }
                  />
                }
              />
            ))}
          </Box>
        )}
      </Box>
    </EditDialog>
  );
}
