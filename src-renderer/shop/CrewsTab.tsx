import GroupsOutlined from '@mui/icons-material/GroupsOutlined';
import { Button } from '@mui/material';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { setField } from '../../src-shared/model/plain-data';
import type { Crew, Scenario } from '../../src-shared/model/scenario';
import { formatCount } from '../../src-shared/report/format';
import { machinesTendedBy, setWorkCrew } from '../../src-shared/shop/machines';
import { freeName, idsOf } from '../../src-shared/shop/places';
import { replaceCrew } from '../../src-shared/shop/references';
import { EmptyState } from '../components/EmptyState';
import { FieldRow, NameField, NumberField } from '../components/fields';
import { AddButton } from '../components/list-buttons';
import { Section } from '../components/Section';
import { editShop, editWithUndo } from '../store/edits';
import { useWorkspace } from '../store/workspace';
import { rename } from './edits';
import { MachinesField } from './MachinesField';

function CrewSection({ scenario, crew: { id, size } }: { scenario: Scenario; crew: Crew }): ReactElement {
  const { machines } = scenario;
  const tended = useMemo(() => machinesTendedBy(scenario, id), [scenario, id]);
  const resize = (members = size): void =>
    editShop(`Change ${id}`, ({ crews = [] }) => {
      for (const crew of crews) if (crew.id === id) crew.size = members;
    });
  const deletion = (
    <Button
      size="small"
      color="error"
      onClick={() =>
        editWithUndo(`Delete ${id}`, `${id} was deleted.`, (draft) => replaceCrew(draft, id, undefined))
      }
    >
      Delete
    </Button>
  );
  return (
    <Section
      title={id}
      description={`It does ${formatCount(size, 'task')} at a time. Other machines wait their turn.`}
      actions={deletion}
    >
      <FieldRow>
        <NameField
          label="Name"
          required
          value={id}
          taken={idsOf(scenario.crews)}
          onChange={(name = id) => rename('crew', id, name)}
        />
        <NumberField label="People" required whole min={1} width={110} value={size} onChange={resize} />
      </FieldRow>
      <MachinesField
        label="Sets up"
        machines={machines.filter((machine) => !machine.unlimited)}
        has={(machine) => machine.setupCrew === id}
        set={(machine, on) => setField(machine, 'setupCrew', on ? id : undefined)}
      />
      <MachinesField
        label="Maintains"
        help="Only machines with maintenance are offered. Fitters’ own hours are set there too."
        machines={machines.filter((machine) => machine.maintenance)}
        has={(machine) => machine.maintenance?.crew === id}
        set={({ maintenance }, on) => maintenance && setField(maintenance, 'crew', on ? id : undefined)}
      />
      <MachinesField
        label="Runs the work on"
        help="For the steps that are in the job list. A single step’s crew is set on the Jobs screen."
        machines={machines}
        has={(machine) => tended.has(machine.id)}
        set={(machine, on, draft) => setWorkCrew(draft, machine.id, id, on)}
      />
    </Section>
  );
}

export function CrewsTab(): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const crews = scenario.crews ?? [];
  const add = (): void => {
    const taken = idsOf(crews);
    const id =
      ['Setters', 'Fitters', 'Operators'].find((name) => !taken.includes(name)) ?? freeName('Crew', taken);
    editShop('Add a crew', (draft) => (draft.crews ??= []).push({ id, size: 1 }));
  };
  if (crews.length === 0) {
    return (
      <EmptyState
        icon={<GroupsOutlined />}
        title="No machine waits for people"
        next={{ label: 'Add a crew', run: add }}
      >
        If a few setters, fitters or operators serve many machines, add them as a crew. The plan then staggers
        their tasks.
      </EmptyState>
    );
  }
  return (
    <>
      {crews.map((crew, at) => (
        <CrewSection key={at} scenario={scenario} crew={crew} />
      ))}
      <AddButton label="Add a crew" onClick={add} />
    </>
  );
}
