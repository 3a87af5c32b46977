import { Button, Typography } from '@mui/material';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { nameList } from '../../src-shared/model/names';
import { addTwin, jobsNeeding, removeMachine, setUnlimited } from '../../src-shared/shop/machines';
import { freeName, idsOf, lines, places, workCenters } from '../../src-shared/shop/places';
import { ChoiceField, FieldRow, NameField, PercentField, SwitchField } from '../components/fields';
import { FormDialog } from '../components/FormDialog';
import { More, Section } from '../components/Section';
import { editWithUndo } from '../store/edits';
import { goTo } from '../store/navigation';
import { bind, changeWorkCenter, editMachine, rename } from './edits';
import type { MachineProps } from './machine-props';
import { StandInField, useTakenOver } from './StandInField';

function remove(id: string, heir?: string): void {
  editWithUndo(`Delete ${id}`, `${id} was deleted.`, (scenario, { extras }) => {
    removeMachine(scenario, id, heir);
    extras.standIns &&= extras.standIns.filter(({ machine, takes }) => machine !== id && takes !== id);
    extras.unconfirmedMachines &&= extras.unconfirmedMachines.filter((each) => each !== id);
  });
}

function HeirDialog({
  scenario,
  machine: { id },
  onClose,
}: MachineProps & { onClose(): void }): ReactElement {
  const [heir, setHeir] = useState<string>();
  const others = scenario.machines.filter((machine) => machine.id !== id);
  const confirm = (): void => {
    remove(id, heir);
    onClose();
  };
  return (
    <FormDialog
      title={`Delete ${id}?`}
      confirm="Delete"
      canConfirm={heir !== undefined}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Typography>
        No other machine can do its work on {nameList(jobsNeeding(scenario, id))}.
        {others.length === 0 && ' Add another machine first, or delete those jobs.'}
      </Typography>
      <ChoiceField
        label="Give that work to"
        width={260}
        value={heir}
        choices={places({ ...scenario, machines: others })}
        onChange={setHeir}
      />
    </FormDialog>
  );
}

export function MachineBasics({ scenario, machine }: MachineProps): ReactElement {
  const { id } = machine;
  const [asking, setAsking] = useState(false);
  const takenOver = useTakenOver({ scenario, machine });
  const centers = workCenters(scenario);
  const renameTo = (name = id): void => {
    rename('place', id, name);
    goTo('shop', { machine: name });
  };
  const duplicate = (): void => {
    const twin = freeName(id, places(scenario));
    editMachine(id, (like, draft) => addTwin(draft, like, twin));
    goTo('shop', { machine: twin });
  };
  const actions = (
    <>
      <Button size="small" onClick={duplicate}>
        Add another like it
      </Button>
      <Button
        size="small"
        color="error"
        onClick={() => (jobsNeeding(scenario, id).length > 0 ? setAsking(true) : remove(id))}
      >
        Delete
      </Button>
    </>
  );
  return (
    <Section title={id} actions={actions}>
      <FieldRow>
        <NameField label="Name" required value={id} taken={places(scenario)} onChange={renameTo} />
        <NameField
          label="Work center"
          placeholder="None"
          help="Machines that share work"
          value={machine.workCenter}
          taken={idsOf(scenario.machines)}
          suggestions={centers}
          onChange={(center) => changeWorkCenter(machine, center)}
        />
        <PercentField
          label="Speed"
          width={150}
          placeholder="100"
          above={0}
          help="Of the usual pace"
          {...bind(machine, 'speed')}
        />
        {!machine.unlimited && scenario.crews && (
          <ChoiceField
            label="Set up by"
            none="Its own operator"
            choices={idsOf(scenario.crews)}
            {...bind(machine, 'setupCrew')}
          />
        )}
      </FieldRow>
      <More
        label="Subcontractor, line, other machines' work"
        startsOpen={Boolean(machine.unlimited || machine.line) || takenOver.length > 0}
      >
        <SwitchField
          label="Takes any number of jobs at once"
          help="Such as a subcontractor or a drying room. It has no setups, wear, maintenance or learning."
          value={machine.unlimited}
          onChange={(unlimited) => editMachine(id, (draft) => setUnlimited(draft, unlimited))}
        />
        <FieldRow>
          <NameField
            label="Line"
            placeholder="None"
            help="A job stays on one line"
            suggestions={lines(scenario)}
            {...bind(machine, 'line')}
          />
          <StandInField scenario={scenario} machine={machine} takenOver={takenOver} />
        </FieldRow>
      </More>
      {asking && <HeirDialog scenario={scenario} machine={machine} onClose={() => setAsking(false)} />}
    </Section>
  );
}
