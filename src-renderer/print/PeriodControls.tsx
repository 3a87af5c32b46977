import ChevronLeft from '@mui/icons-material/ChevronLeft';
import ChevronRight from '@mui/icons-material/ChevronRight';
import { IconButton, Stack, TextField } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { clockMinutes, DAY } from '../../src-shared/model/clock';
import type { Scenario } from '../../src-shared/model/scenario';
import { dateOf, dayPeriod, type Period, shiftPeriods, weekPeriod } from '../../src-shared/report/periods';
import { ChoiceField } from '../components/fields';

export interface PeriodChoice {
  date: string;
  /** `day`, `week` or the name of a shift. */
  span: string;
}

export function periodOf(scenario: Scenario, { date, span }: PeriodChoice): Period {
  if (span === 'week') return weekPeriod(scenario.start, date);
  return shiftPeriods(scenario, date).find(({ name }) => name === span) ?? dayPeriod(scenario.start, date);
}

interface Props {
  scenario: Scenario;
  choice: PeriodChoice;
  onChange(choice: PeriodChoice): void;
}

export function PeriodControls({ scenario, choice, onChange }: Props): ReactElement {
  // While a date is being typed it is no date yet, and the sheets stay on the last whole one.
  const [typed, setTyped] = useState<string>();
  const shifts = shiftPeriods(scenario, choice.date).map(({ name }) => name);
  const span = ['week', ...shifts].includes(choice.span) ? choice.span : 'day';
  const unit = span === 'week' ? 'week' : 'day';
  const choose = (date: string): void => {
    const isWhole = !Number.isNaN(clockMinutes(date));
    setTyped(isWhole ? undefined : date);
    if (isWhole) onChange({ ...choice, date });
  };
  const move = (direction: number): void =>
    choose(dateOf(choice.date, direction * (unit === 'week' ? 7 : 1) * DAY));
  return (
    <>
      <Stack direction="row" spacing={0.5} sx={{ alignItems: 'center' }}>
        <TextField
          type="date"
          label="Day"
          fullWidth
          value={typed ?? choice.date}
          onChange={({ target }) => choose(target.value)}
          onBlur={() => setTyped(undefined)}
          slotProps={{ inputLabel: { shrink: true } }}
        />
        <IconButton size="small" aria-label={`The ${unit} before`} onClick={() => move(-1)}>
          <ChevronLeft />
        </IconButton>
        <IconButton size="small" aria-label={`The ${unit} after`} onClick={() => move(1)}>
          <ChevronRight />
        </IconButton>
      </Stack>
      <ChoiceField
        label="Period"
        width="100%"
        choices={[
          ['day', 'The whole day'],
          ...shifts.map((name) => [name, `Shift ${name}`] as const),
          ['week', 'The whole week'],
        ]}
        value={span}
        onChange={(next = span) => onChange({ ...choice, span: next })}
      />
    </>
  );
}
