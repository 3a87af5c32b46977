import { Typography } from '@mui/material';
import { useState, type ReactElement } from 'react';
import { nowOf } from '../../src-shared/model/clock';
import { type Planned } from '../../src-shared/planning/edit';
import { freeze } from '../../src-shared/planning/pins';
import { isWork } from '../../src-shared/planning/step-ref';
import { formatCount, formatMoment } from '../../src-shared/report/format';
import { ChoiceField, FieldRow, NumberField, SwitchField } from '../components/fields';
import { EditDialog } from './EditDialog';

const USUAL_HOURS = 8;

export function FreezeDialog({ scenario, plan }: Planned): ReactElement {
  const [hours, setHours] = useState(USUAL_HOURS);
  const [machine, setMachine] = useState<string>();
  const [starts, setStarts] = useState(false);
  const until = nowOf(scenario) + hours * 60;
  const count = plan.bookings.filter(
    (work) => isWork(work) && work.start < until && work.machine === (machine ?? work.machine),
  ).length;
  const when = formatMoment(scenario.start, until);
  return (
    <EditDialog
      title="Freeze the next hours"
      confirm="Freeze"
      words={{
        label: 'Freeze',
        summary: `Work${machine === undefined ? '' : ` on ${machine}`} that starts before ${when} is frozen.`,
      }}
      make={(planned) => freeze(planned, { machine, minutes: hours * 60, starts })}
    >
      <FieldRow>
        <NumberField
          required
          autoFocus
          label="Hours from now"
          above={0}
          max={10_000}
          value={hours}
          onChange={(value = hours) => setHours(value)}
        />
        <ChoiceField
          label="Machine"
          none="All machines"
          choices={scenario.machines.map(({ id }) => id)}
          value={machine}
          onChange={setMachine}
        />
      </FieldRow>
      <Typography>
        {formatCount(count, 'step starts', 'steps start')} before {when}. Frozen work keeps its machine, its
        order and its maintenances, and a replan puts nothing ahead of it.
      </Typography>
      {!scenario.rules?.noHolding && (
        <SwitchField
          label="Pin the start times too"
          help="Otherwise frozen work slides when something before it ends early or late."
          value={starts}
          onChange={setStarts}
        />
      )}
    </EditDialog>
  );
}
