import { Autocomplete, createFilterOptions, TextField } from '@mui/material';
import type { ReactElement } from 'react';

interface Props {
  label: string;
  help?: string;
  /** What holds while none is chosen. */
  placeholder?: string;
  /** Without it the field takes the rest of its row. */
  width?: string;
  choices: readonly string[];
  value: string[];
  onChange(value: string[]): void;
}

/** Typing finds the others. A list of thousands would take seconds to open. */
const firstMatches = createFilterOptions<string>({ limit: 200 });

/** Chooses any number of names from a list. */
export function ManyField({
  label,
  help,
  placeholder,
  width,
  choices,
  value,
  onChange,
}: Props): ReactElement {
  return (
    <Autocomplete
      multiple
      disableCloseOnSelect
      size="small"
      limitTags={12}
      options={choices}
      filterOptions={firstMatches}
      value={value}
      onChange={(_, next) => onChange(next)}
      sx={width ? { width } : { flexGrow: 1, minWidth: 280 }}
      renderInput={(params) => (
        <TextField
          {...params}
          label={label}
          helperText={help}
          placeholder={value.length === 0 ? placeholder : undefined}
          slotProps={{ ...params.slotProps, inputLabel: { ...params.slotProps.inputLabel, shrink: true } }}
        />
      )}
    />
  );
}
