import CalendarMonthOutlined from '@mui/icons-material/CalendarMonthOutlined';
import { Button, Typography } from '@mui/material';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { machineHours } from '../../src-shared/check';
import { DAY, WEEKDAYS } from '../../src-shared/model/clock';
import { nameList } from '../../src-shared/model/names';
import { setField } from '../../src-shared/model/plain-data';
import type { Calendar, Scenario } from '../../src-shared/model/scenario';
import { formatCount, formatDuration } from '../../src-shared/report/format';
import { dayName } from '../../src-shared/report/shifts';
import { freeName, idsOf } from '../../src-shared/shop/places';
import { removeCalendar } from '../../src-shared/shop/references';
import { EmptyState } from '../components/EmptyState';
import { ChoiceField, FieldRow, NameField } from '../components/fields';
import { FormDialog } from '../components/FormDialog';
import { AddButton, RemoveButton } from '../components/list-buttons';
import { PickList } from '../components/PickList';
import { Section } from '../components/Section';
import { nextShift, ShiftFields } from '../components/ShiftFields';
import { editShop, editWithUndo } from '../store/edits';
import { useNavigation } from '../store/navigation';
import { useWorkspace } from '../store/workspace';
import { rename } from './edits';
import { EffectChart, WithChart } from './EffectChart';
import { Holidays } from './Holidays';
import { MachinesField } from './MachinesField';

const A_MONDAY = '2024-01-01';

function WeekChart({
  scenario,
  calendar: { id, shifts },
}: {
  scenario: Scenario;
  calendar: Calendar;
}): ReactElement {
  const shop = {
    ...scenario,
    start: A_MONDAY,
    calendars: [{ id, shifts }],
    machines: [{ id, calendar: id }],
  };
  const hours = machineHours(shop).get(id)?.work;
  const points = WEEKDAYS.map((day, at) => ({
    x: dayName(day),
    y: (hours?.minutesBetween(at * DAY, (at + 1) * DAY) ?? 0) / 60,
  }));
  return (
    <EffectChart
      bars
      unit="h"
      points={points}
      caption={`${formatDuration(hours?.minutesBetween(0, 7 * DAY) ?? 0)} in a full week`}
    />
  );
}

function usersOf({ machines }: Scenario, id: string): string[] {
  return idsOf(machines.filter((machine) => machine.calendar === id || machine.maintenance?.calendar === id));
}

function remove(id: string, heir?: string): void {
  editWithUndo(`Delete ${id}`, `${id} was deleted.`, (scenario) => removeCalendar(scenario, id, heir));
}

function HeirDialog({
  scenario,
  id,
  onClose,
}: {
  scenario: Scenario;
  id: string;
  onClose(): void;
}): ReactElement {
  const others = idsOf(scenario.calendars).filter((other) => other !== id);
  const [heir, setHeir] = useState(others.at(0));
  const confirm = (): void => {
    remove(id, heir);
    onClose();
  };
  return (
    <FormDialog title={`Delete ${id}?`} confirm="Delete" onConfirm={confirm} onClose={onClose}>
      <Typography>It is in use for {nameList(usersOf(scenario, id))}.</Typography>
      <ChoiceField label="Use instead" none="All hours" choices={others} value={heir} onChange={setHeir} />
    </FormDialog>
  );
}

function CalendarDetails(props: {
  scenario: Scenario;
  calendar: Calendar;
  onRenamed(id: string): void;
}): ReactElement {
  const { scenario, calendar, onRenamed } = props;
  const { id, shifts } = calendar;
  const [asking, setAsking] = useState(false);
  const change = (recipe: (draft: Calendar) => void): void =>
    editShop(`Change ${id}`, ({ calendars = [] }) =>
      calendars.filter((each) => each.id === id).forEach(recipe),
    );
  const renameTo = (name = id): void => {
    rename('calendar', id, name);
    onRenamed(name);
  };
  const deletion = (
    <Button
      size="small"
      color="error"
      onClick={() => (usersOf(scenario, id).length > 0 ? setAsking(true) : remove(id))}
    >
      Delete
    </Button>
  );
  return (
    <>
      <Section title={id} actions={deletion}>
        <WithChart chart={<WeekChart scenario={scenario} calendar={calendar} />}>
          <NameField
            label="Name"
            required
            width={260}
            value={id}
            taken={idsOf(scenario.calendars)}
            onChange={renameTo}
          />
          <MachinesField
            label="Machines that work these hours"
            help="A machine without shifts works around the clock."
            machines={scenario.machines}
            has={(machine) => machine.calendar === id}
            set={(machine, on) => setField(machine, 'calendar', on ? id : undefined)}
          />
        </WithChart>
      </Section>
      <Section title="Shifts" description="For a break, end one shift and begin the next after it.">
        {shifts.map((shift, at) => (
          <FieldRow key={at}>
            <ShiftFields shift={shift} onChange={(next) => change((draft) => (draft.shifts[at] = next))} />
            <RemoveButton
              label="Remove this shift"
              onClick={() => change((draft) => draft.shifts.splice(at, 1))}
            />
          </FieldRow>
        ))}
        <AddButton
          label="Add a shift"
          onClick={() => change((draft) => draft.shifts.push(nextShift(shifts.at(-1))))}
        />
      </Section>
      <Holidays scenario={scenario} calendar={calendar} />
      {asking && <HeirDialog scenario={scenario} id={id} onClose={() => setAsking(false)} />}
    </>
  );
}

export function CalendarsTab(): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const machine = useNavigation((state) => state.focus.machine);
  const [wanted, setWanted] = useState(scenario.machines.find(({ id }) => id === machine)?.calendar);
  const calendars = scenario.calendars ?? [];
  const at = Math.max(
    0,
    calendars.findIndex(({ id }) => id === wanted),
  );
  const add = (): void => {
    const id = freeName('Day shift', idsOf(calendars));
    editShop('Add working hours', (draft) => {
      (draft.calendars ??= []).push({ id, shifts: [nextShift(undefined)] });
      if (calendars.length === 0) for (const each of draft.machines) if (!each.unlimited) each.calendar = id;
    });
    setWanted(id);
  };
  if (calendars.length === 0) {
    return (
      <EmptyState
        icon={<CalendarMonthOutlined />}
        title="All machines work around the clock"
        next={{ label: 'Add working hours', run: add }}
      >
        Add working hours to plan around nights, weekends and holidays.
      </EmptyState>
    );
  }
  return (
    <PickList
      label="Working hours"
      items={calendars.map(({ id, shifts }) => ({
        id,
        detail: `${formatCount(shifts.length, 'shift')} · ${formatCount(usersOf(scenario, id).length, 'machine')}`,
      }))}
      selected={calendars[at].id}
      onSelect={setWanted}
      footer={<AddButton label="Add working hours" onClick={add} />}
    >
      <CalendarDetails key={at} scenario={scenario} calendar={calendars[at]} onRenamed={setWanted} />
    </PickList>
  );
}
