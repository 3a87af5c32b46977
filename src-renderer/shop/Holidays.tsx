import { Button, Chip, Stack } from '@mui/material';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { clockText, DAY, minutesAfter } from '../../src-shared/model/clock';
import { setField } from '../../src-shared/model/plain-data';
import type { Calendar, Scenario } from '../../src-shared/model/scenario';
import { formatMoment } from '../../src-shared/report/format';
import { DateField, FieldRow, SwitchField } from '../components/fields';
import { Section } from '../components/Section';
import { editShop } from '../store/edits';
import { notify } from '../store/notify';

const LONGEST_CLOSURE = 366;

export function Holidays({ scenario, calendar }: { scenario: Scenario; calendar: Calendar }): ReactElement {
  const [first, setFirst] = useState<string>();
  const [last, setLast] = useState<string>();
  const [everywhere, setEverywhere] = useState(true);
  const change = (all: boolean, dates: (closed: string[]) => string[]): void =>
    editShop('Change the holidays', ({ calendars = [] }) => {
      for (const each of calendars.filter(({ id }) => all || id === calendar.id)) {
        const closed = [...new Set(dates(each.closed ?? []))].sort();
        setField(each, 'closed', closed.length > 0 ? closed : undefined);
      }
    });
  const close = (): void => {
    if (first === undefined) return notify('Choose the day first.');
    const days = minutesAfter(first, last ?? first) / DAY + 1;
    if (days < 1 || days > LONGEST_CLOSURE)
      return notify('The last day must follow the first, within a year.');
    const added = Array.from({ length: days }, (_, day) => clockText(first, day * DAY).slice(0, 10));
    change(everywhere, (closed) => [...closed, ...added]);
    setFirst(undefined);
    setLast(undefined);
  };
  return (
    <Section title="Holidays" description="No shift starts on these days. Overtime still can.">
      <FieldRow>
        <DateField label="Closed on" value={first} onChange={setFirst} />
        <DateField label="Through (optional)" value={last} onChange={setLast} />
        <Button variant="outlined" onClick={close}>
          Add holiday
        </Button>
        {(scenario.calendars ?? []).length > 1 && (
          <SwitchField label="For the whole shop" value={everywhere} onChange={setEverywhere} />
        )}
      </FieldRow>
      {calendar.closed && (
        <Stack direction="row" spacing={1} useFlexGap sx={{ flexWrap: 'wrap' }}>
          {calendar.closed.map((date) => (
            <Chip
              key={date}
              label={formatMoment(date, 0, 'longDay')}
              onDelete={() => change(false, (closed) => closed.filter((each) => each !== date))}
            />
          ))}
        </Stack>
      )}
    </Section>
  );
}
