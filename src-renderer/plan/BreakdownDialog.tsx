import { TextField } from '@mui/material';
import { useState, type ReactElement } from 'react';
import { minutesAfter, nowOf } from '../../src-shared/model/clock';
import type { Scenario } from '../../src-shared/model/scenario';
import { addBreakdown } from '../../src-shared/planning/breakdown';
import { formatMoment } from '../../src-shared/report/format';
import { ChoiceField, DurationField, FieldRow, MomentField, SwitchField } from '../components/fields';
import { EditDialog } from './EditDialog';

interface Props {
  scenario: Scenario;
  machine?: string;
  from?: number;
}

const USUAL_MINUTES = 120;

export function BreakdownDialog({ scenario, ...given }: Props): ReactElement {
  const [machine, setMachine] = useState(given.machine ?? scenario.machines[0].id);
  const [from, setFrom] = useState(Math.max(nowOf(scenario), given.from ?? -Infinity));
  const [minutes, setMinutes] = useState(USUAL_MINUTES);
  const [reason, setReason] = useState('');
  const [freeItsWork, setFreeItsWork] = useState(false);
  const { start } = scenario;
  const to = from + minutes;
  const holdsWork = scenario.jobs.some(({ steps }) =>
    steps.some((step) => (step.runningOn ?? step.pin?.machine) === machine),
  );
  const summary = `${machine} is down until ${formatMoment(start, to)}.`;
  return (
    <EditDialog
      title="Add a breakdown"
      confirm="Add the breakdown"
      words={{ label: `Breakdown of ${machine}`, summary, invitesReplan: true }}
      make={(planned) =>
        addBreakdown(planned, { machine, from, to, reason: reason.trim() || 'Breakdown', freeItsWork })
      }
    >
      <FieldRow>
        <ChoiceField
          autoFocus
          label="Machine"
          width={215}
          choices={scenario.machines.map(({ id }) => id)}
          value={machine}
          onChange={(id = machine) => setMachine(id)}
        />
        <TextField
          label="Reason"
          placeholder="Breakdown"
          value={reason}
          onChange={({ target }) => setReason(target.value)}
          sx={{ flex: 1 }}
          slotProps={{ inputLabel: { shrink: true } }}
        />
      </FieldRow>
      <FieldRow>
        <MomentField
          required
          label="From"
          width={215}
          start={start}
          value={from}
          onChange={(moment) => moment && setFrom(minutesAfter(start, moment))}
        />
        <DurationField
          required
          label="For"
          width={90}
          above={0}
          value={minutes}
          onChange={(value = minutes) => setMinutes(value)}
        />
        <MomentField
          required
          label="Until"
          width={215}
          start={start}
          value={to}
          refuse={(moment) =>
            minutesAfter(start, moment) > from ? undefined : 'It must end after it begins.'
          }
          onChange={(moment) => moment && setMinutes(minutesAfter(start, moment) - from)}
        />
      </FieldRow>
      {holdsWork && (
        <SwitchField
          label={`Take running, pinned and frozen work off ${machine}`}
          help="A replan may then give it to another machine. Otherwise it waits for the repair."
          value={freeItsWork}
          onChange={setFreeItsWork}
        />
      )}
    </EditDialog>
  );
}
