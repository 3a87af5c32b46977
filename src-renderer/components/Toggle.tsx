import { ToggleButton, ToggleButtonGroup } from '@mui/material';
import type { ReactElement } from 'react';

interface Props<Value> {
  /** Only read out. */
  label: string;
  choices: readonly (readonly [Value, string])[];
  value: Value;
  onChange(value: Value): void;
}

/** A few buttons side by side, of which exactly one is pressed. */
export function Toggle<Value extends string | boolean>({
  label,
  choices,
  value,
  onChange,
}: Props<Value>): ReactElement {
  return (
    <ToggleButtonGroup
      exclusive
      size="small"
      aria-label={label}
      value={value}
      onChange={(_, next: Value | null) => next !== null && onChange(next)}
    >
      {choices.map(([each, words]) => (
        <ToggleButton key={String(each)} value={each}>
          {words}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
