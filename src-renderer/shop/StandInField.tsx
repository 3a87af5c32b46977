import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { idsOf } from '../../src-shared/shop/places';
import { applyStandIns, machinesCoveredBy, withdrawStandIn } from '../../src-shared/shop/stand-ins';
import { ManyField } from '../components/ManyField';
import { editShop } from '../store/edits';
import { useWorkspace } from '../store/workspace';
import type { MachineProps } from './machine-props';

/** The machines whose work this one can take, as the planner said or as the job list has it. */
export function useTakenOver({ scenario, machine: { id } }: MachineProps): string[] {
  const standIns = useWorkspace((state) => state.extras.standIns);
  const covered = useMemo(() => machinesCoveredBy(scenario, id), [scenario, id]);
  const stated = standIns?.filter(({ machine }) => machine === id).map(({ takes }) => takes) ?? [];
  return idsOf(scenario.machines).filter((other) => covered.includes(other) || stated.includes(other));
}

/** "This machine can also take the smaller types": one list for the machine, and no row for each pair. */
export function StandInField({
  scenario,
  machine: { id },
  takenOver,
}: MachineProps & { takenOver: string[] }): ReactElement {
  const change = (next: string[]): void =>
    editShop(`Change what ${id} can take`, (draft, { extras }) => {
      for (const takes of takenOver)
        if (!next.includes(takes)) withdrawStandIn(draft, { machine: id, takes });
      const kept = (extras.standIns ?? []).filter(
        ({ machine, takes }) => machine !== id || next.includes(takes),
      );
      const added = next
        .filter((takes) => !takenOver.includes(takes))
        .map((takes) => ({ machine: id, takes }));
      extras.standIns = [...kept, ...added];
      applyStandIns(draft, extras.standIns);
    });
  return (
    <ManyField
      label="Can also take the work of"
      help="Name the next smaller machine. What that one takes over comes along."
      choices={idsOf(scenario.machines).filter((other) => other !== id)}
      value={takenOver}
      onChange={change}
    />
  );
}
