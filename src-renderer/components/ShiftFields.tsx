import { ToggleButton, ToggleButtonGroup } from '@mui/material';
import type { ReactElement } from 'react';
import { clockText, timeOfDay, WEEKDAYS } from '../../src-shared/model/clock';
import type { Weekday } from '../../src-shared/model/clock';
import type { Shift } from '../../src-shared/model/scenario';
import { dayName } from '../../src-shared/report/shifts';
import { NameField, TimeField } from './fields';

const USUAL_MINUTES = 8 * 60;

/** A first guess at another shift: the one that follows on from `last`, or a day shift. */
export function nextShift(last: Shift | undefined): Shift {
  if (!last) return { name: 'Day', days: WEEKDAYS.slice(0, 5), from: '06:00', to: '14:00' };
  const [from, to] = [0, USUAL_MINUTES].map((minutes) =>
    clockText('2000-01-01', timeOfDay(last.to) + minutes).slice(11),
  );
  return { days: [...last.days], from, to };
}

export function ShiftFields({
  shift,
  onChange,
}: {
  shift: Shift;
  onChange(shift: Shift): void;
}): ReactElement {
  const endsNextDay = timeOfDay(shift.to) <= timeOfDay(shift.from);
  const setDays = (days: Weekday[]): void =>
    onChange({ ...shift, days: WEEKDAYS.filter((day) => days.includes(day)) });
  return (
    <>
      <NameField
        label="Shift"
        width={120}
        value={shift.name}
        onChange={(name) => onChange({ ...shift, name })}
      />
      <ToggleButtonGroup
        size="small"
        color="primary"
        aria-label="Days on which it starts"
        value={shift.days}
        onChange={(_, days: Weekday[]) => setDays(days)}
      >
        {WEEKDAYS.map((day) => (
          <ToggleButton key={day} value={day} sx={{ width: 44 }}>
            {dayName(day)}
          </ToggleButton>
        ))}
      </ToggleButtonGroup>
      <TimeField
        label="From"
        required
        value={shift.from}
        onChange={(from = shift.from) => onChange({ ...shift, from })}
      />
      <TimeField
        label={endsNextDay ? 'Until (next day)' : 'Until'}
        required
        value={shift.to}
        onChange={(to = shift.to) => onChange({ ...shift, to })}
      />
    </>
  );
}
