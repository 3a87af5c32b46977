import type { ReactElement } from 'react';
import type { Machine, Scenario } from '../../src-shared/model/scenario';
import { idsOf } from '../../src-shared/shop/places';
import { ManyField } from '../components/ManyField';
import { editShop } from '../store/edits';

interface Props {
  label: string;
  help?: string;
  machines: Machine[];
  has(machine: Machine): boolean;
  /** Called with a draft, for each machine that is added or taken out. */
  set(machine: Machine, on: boolean, scenario: Scenario): void;
}

/** Chooses the machines that have a setting. */
export function MachinesField({ label, help, machines, has, set }: Props): ReactElement {
  const chosen = idsOf(machines.filter(has));
  const change = (next: string[]): void =>
    editShop('Change the machines', (scenario) => {
      for (const machine of scenario.machines) {
        const on = next.includes(machine.id);
        if (on !== chosen.includes(machine.id)) set(machine, on, scenario);
      }
    });
  return <ManyField label={label} help={help} choices={idsOf(machines)} value={chosen} onChange={change} />;
}
