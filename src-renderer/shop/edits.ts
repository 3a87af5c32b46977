import { setField } from '../../src-shared/model/plain-data';
import type { Machine, Scenario } from '../../src-shared/model/scenario';
import { moveToWorkCenter, renamePlace } from '../../src-shared/shop/machines';
import { workCenters } from '../../src-shared/shop/places';
import { renameCalendar, replaceCrew, replaceFamily } from '../../src-shared/shop/references';
import { renameInWhatIfs } from '../../src-shared/whatif/renames';
import type { Binding } from '../components/fields';
import { editShop } from '../store/edits';

export function editMachine(id: string, recipe: (machine: Machine, scenario: Scenario) => void): void {
  editShop(`Change ${id}`, (scenario) => {
    const machine = scenario.machines.find((each) => each.id === id);
    if (machine) recipe(machine, scenario);
  });
}

/** The props that tie a field to one of a machine's settings. */
export function bind<Key extends keyof Machine>(machine: Machine, key: Key): Binding<Machine[Key]> {
  return {
    value: machine[key],
    onChange: (value) => editMachine(machine.id, (draft) => setField(draft, key, value)),
  };
}

const RENAMERS = { place: renamePlace, calendar: renameCalendar, crew: replaceCrew, family: replaceFamily };

/** Renames a part of the shop in the scenario and in all that is kept with it. */
export function rename(kind: keyof typeof RENAMERS, from: string, to: string): void {
  editShop(`Rename ${from}`, (scenario, { extras }) => {
    RENAMERS[kind](scenario, from, to);
    renameInWhatIfs(extras.whatIfs ?? [], kind, from, to);
    if (kind !== 'place') return;
    const renamed = (id: string): string => (id === from ? to : id);
    extras.unconfirmedMachines &&= extras.unconfirmedMachines.map(renamed);
    extras.standIns &&= extras.standIns.map(({ machine, takes }) => ({
      machine: renamed(machine),
      takes: renamed(takes),
    }));
  });
}

/** Where the machine was the last of its work center, what-ifs that named the center name the machine, as steps do. */
export function changeWorkCenter({ id, workCenter: left }: Machine, center: string | undefined): void {
  editShop(`Change ${id}`, (scenario, { extras }) => {
    moveToWorkCenter(scenario, id, center);
    if (left !== undefined && !workCenters(scenario).includes(left))
      renameInWhatIfs(extras.whatIfs ?? [], 'place', left, id);
  });
}
