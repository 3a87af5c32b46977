import PrecisionManufacturingOutlined from '@mui/icons-material/PrecisionManufacturingOutlined';
import { Fragment, useState } from 'react';
import type { ReactElement } from 'react';
import type { Machine, Scenario } from '../../src-shared/model/scenario';
import { freeName, places } from '../../src-shared/shop/places';
import { EmptyState } from '../components/EmptyState';
import { NameField, SwitchField } from '../components/fields';
import { FormDialog } from '../components/FormDialog';
import { AddButton } from '../components/list-buttons';
import { PickList } from '../components/PickList';
import { editShop } from '../store/edits';
import { goTo, useNavigation } from '../store/navigation';
import { useWorkspace } from '../store/workspace';
import { LearningSection } from './LearningSection';
import { MachineBasics } from './MachineBasics';
import { MachineHours } from './MachineHours';
import { MachineState } from './MachineState';
import { MaintenanceSection } from './MaintenanceSection';
import { WearSection } from './WearSection';

function summary(machine: Machine, isNew: boolean): string {
  const hours = isNew ? 'Hours to confirm' : (machine.calendar ?? 'All hours');
  return [machine.workCenter, machine.line, machine.unlimited && 'Unlimited', hours, machine.wear && 'Wears']
    .filter(Boolean)
    .join(' · ');
}

function AddMachineDialog({ scenario, onClose }: { scenario: Scenario; onClose(): void }): ReactElement {
  const taken = places(scenario);
  const [id, setId] = useState(() => freeName('Machine 1', taken));
  const [unlimited, setUnlimited] = useState(false);
  const add = (): void => {
    const calendar = scenario.calendars?.[0]?.id;
    const machine: Machine = unlimited
      ? { id, unlimited }
      : { id, ...(calendar !== undefined && { calendar }) };
    editShop(`Add ${id}`, ({ machines }) => machines.push(machine));
    goTo('shop', { machine: id });
    onClose();
  };
  return (
    <FormDialog title="Add a machine" size="xs" confirm="Add" onConfirm={add} onClose={onClose}>
      <NameField
        label="Name"
        required
        autoFocus
        width="100%"
        value={id}
        taken={taken}
        onChange={(name = id) => setId(name)}
      />
      <SwitchField
        label="Takes any number of jobs at once"
        help="Such as a subcontractor or a drying room."
        value={unlimited}
        onChange={setUnlimited}
      />
    </FormDialog>
  );
}

export function MachinesTab(): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const unconfirmed = useWorkspace((state) => state.extras.unconfirmedMachines);
  const wanted = useNavigation((state) => state.focus.machine);
  const [adding, setAdding] = useState(false);
  const at = Math.max(
    0,
    scenario.machines.findIndex(({ id }) => id === wanted),
  );
  const machine = scenario.machines.at(at);
  const dialog = adding && <AddMachineDialog scenario={scenario} onClose={() => setAdding(false)} />;
  if (!machine) {
    return (
      <EmptyState
        icon={<PrecisionManufacturingOutlined />}
        title="There are no machines yet"
        next={{ label: 'Add a machine', run: () => setAdding(true) }}
      >
        Import a job list and its machines appear here, or add them one by one.
        {dialog}
      </EmptyState>
    );
  }
  const props = { scenario, machine };
  return (
    <PickList
      label="Machines"
      items={scenario.machines.map((each) => ({
        id: each.id,
        detail: summary(each, unconfirmed?.includes(each.id) ?? false),
      }))}
      selected={machine.id}
      onSelect={(id) => goTo('shop', { machine: id })}
      footer={<AddButton label="Add a machine" onClick={() => setAdding(true)} />}
    >
      {/* Keyed by place, so that a rename keeps the keyboard's focus. */}
      <Fragment key={at}>
        <MachineBasics {...props} />
        <MachineHours {...props} />
        {!machine.unlimited && (
          <>
            <WearSection {...props} />
            <MaintenanceSection {...props} />
          </>
        )}
        <LearningSection machine={machine} />
        {!machine.unlimited && <MachineState {...props} />}
      </Fragment>
      {dialog}
    </PickList>
  );
}
