/** The form fields of every screen. Typed ones report on Enter or on leaving, and explain what they refuse. */
import { FormControlLabel, Stack, Switch, TextField, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { clockMinutes, clockText } from '../../src-shared/model/clock';
import type { Moment } from '../../src-shared/model/clock';
import { formatNumber } from '../../src-shared/report/format';
import { readTypedDuration, readTypedList, readTypedNumber, showDuration, showNumber } from './typed-values';
import { TypedField } from './TypedField';
import type { FieldProps, Reading } from './TypedField';

/** The props that tie a field to a stored value. */
export interface Binding<Value> {
  value: Value;
  onChange(value: Value | undefined): void;
}

interface Range {
  /** 0 by default. */
  min?: number;
  max?: number;
  /** The value must be more than this, in place of `min`. */
  above?: number;
  whole?: boolean;
}

function within(
  value: number | undefined,
  { min = 0, max = 1e12, above, whole }: Range,
  example: string,
): Reading<number> {
  if (value === undefined) return { fault: `Type ${example}.` };
  if (whole && !Number.isInteger(value)) return { fault: 'Type a whole number.' };
  if (above !== undefined && value <= above)
    return { fault: `It must be more than ${formatNumber(above, 3)}.` };
  if (above === undefined && value < min) return { fault: `It must be at least ${formatNumber(min, 3)}.` };
  return value > max ? { fault: `It must be at most ${formatNumber(max, 3)}.` } : { value };
}

export function NumberField(props: FieldProps<number> & Range & { unit?: string }): ReactElement {
  return (
    <TypedField
      {...props}
      show={showNumber}
      read={(text) => within(readTypedNumber(text), props, 'a number')}
    />
  );
}

/** The value is a share, 0.04 for 4%. The range is in percent. */
export function PercentField(props: FieldProps<number> & Range): ReactElement {
  const read = (text: string): Reading<number> => {
    const reading = within(readTypedNumber(text.replace(/\s*%$/, '')), props, 'a number');
    return 'fault' in reading ? reading : { value: Number((reading.value / 100).toPrecision(12)) };
  };
  return <TypedField {...props} unit="%" show={(share) => showNumber(share * 100)} read={read} />;
}

/** The value is in minutes. Takes "90", "1:30", "1.5 h" and "1 h 30 min". */
export function DurationField(props: FieldProps<number> & Range): ReactElement {
  const read = (text: string): Reading<number> =>
    within(readTypedDuration(text), props, `a time such as 45 min or ${showNumber(1.5)} h`);
  return <TypedField {...props} show={showDuration} read={read} />;
}

interface ListProps extends FieldProps<number[]> {
  /** What is typed is this many times the value: 100 for percentages. */
  scale?: number;
  unit?: string;
}

export function NumberListField({ scale = 1, ...props }: ListProps): ReactElement {
  const read = (text: string): Reading<number[]> => {
    const numbers = readTypedList(text);
    return numbers
      ? { value: numbers.map((number) => number / scale) }
      : { fault: 'Type numbers with ; between them.' };
  };
  return (
    <TypedField
      {...props}
      show={(list) => list.map((each) => showNumber(each * scale)).join('; ')}
      read={read}
    />
  );
}

interface MomentProps extends Omit<FieldProps<string>, 'value'> {
  /** The scenario's start, which a moment in minutes counts from. */
  start: string;
  value: Moment | undefined;
  /** Why a moment will not do, if it will not. */
  refuse?(moment: string): string | undefined;
}

/** Gives a plant-clock string. */
export function MomentField({ start, value, refuse, ...props }: MomentProps): ReactElement {
  const clock =
    typeof value === 'string' ? clockText(value, 0) : value === undefined ? value : clockText(start, value);
  const read = (text: string): Reading<string> => {
    const fault = Number.isNaN(clockMinutes(text)) ? 'This is no date and time.' : refuse?.(text);
    return fault === undefined ? { value: text } : { fault };
  };
  return (
    <TypedField
      width={215}
      {...props}
      type="datetime-local"
      value={clock?.slice(0, 16)}
      show={String}
      read={read}
    />
  );
}

/** Gives "2027-01-06". */
export function DateField(props: FieldProps<string>): ReactElement {
  const read = (text: string): Reading<string> =>
    Number.isNaN(clockMinutes(text)) ? { fault: 'This is no date.' } : { value: text };
  return <TypedField width={170} {...props} type="date" show={String} read={read} />;
}

/** Gives "06:00". */
export function TimeField(props: FieldProps<string>): ReactElement {
  const show = (time: string): string => time.padStart(5, '0').replace('24:00', '00:00');
  return (
    <TypedField
      width={135}
      {...props}
      type="time"
      show={show}
      read={(text) => ({ value: text.slice(0, 5) })}
    />
  );
}

interface NameProps extends FieldProps<string> {
  /** Names that are refused, apart from the present one. */
  taken?: readonly string[];
  suggestions?: readonly string[];
}

export function NameField({ taken, ...props }: NameProps): ReactElement {
  const read = (text: string): Reading<string> =>
    text !== props.value && taken?.includes(text) ? { fault: `${text} is in use already.` } : { value: text };
  return <TypedField {...props} show={String} read={read} />;
}

interface ChoiceProps<Value extends string> extends Omit<FieldProps<Value>, 'placeholder' | 'required'> {
  /** Each a value, or a value and its words. */
  choices: readonly (Value | readonly [Value, string])[];
  /** The words for no value. Without them one must be chosen. */
  none?: string;
}

export function ChoiceField<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const { label, value, none, hideLabel, width = 190 } = props;
  const choices = props.choices.map((choice) =>
    typeof choice === 'string' ? ([choice, choice] as const) : choice,
  );
  if (value !== undefined && !choices.some(([each]) => each === value))
    choices.push([value, `${value} (missing)`]);
  return (
    <TextField
      select
      label={hideLabel ? undefined : label}
      value={value ?? ''}
      helperText={props.help}
      autoFocus={props.autoFocus}
      disabled={props.disabled}
      onChange={(event) => props.onChange(choices.find(([each]) => each === event.target.value)?.[0])}
      sx={{ width, ...props.sx }}
      slotProps={{
        select: { native: true },
        inputLabel: { shrink: true },
        htmlInput: hideLabel ? { 'aria-label': label } : {},
      }}
    >
      {(none !== undefined || value === undefined) && <option value="">{none}</option>}
      {choices.map(([each, words]) => (
        <option key={each} value={each}>
          {words}
        </option>
      ))}
    </TextField>
  );
}

interface SwitchProps {
  label: string;
  value: boolean | undefined;
  onChange(value: boolean): void;
  help?: ReactNode;
  disabled?: boolean;
}

export function SwitchField({ label, value = false, onChange, help, disabled }: SwitchProps): ReactElement {
  return (
    <div>
      <FormControlLabel
        label={label}
        disabled={disabled}
        control={
          <Switch
            size="small"
            checked={value}
            onChange={(event) => onChange(event.target.checked)}
            sx={{ mr: 1 }}
          />
        }
        sx={{ ml: 0 }}
      />
      {help && (
        <Typography variant="body2" sx={{ color: 'text.secondary', ml: 6 }}>
          {help}
        </Typography>
      )}
    </div>
  );
}

/** Fields side by side, wrapping where there is no room. */
export function FieldRow({ children }: { children: ReactNode }): ReactElement {
  return (
    <Stack
      direction="row"
      spacing={1.5}
      useFlexGap
      sx={{ flexWrap: 'wrap', alignItems: 'flex-start', rowGap: 2 }}
    >
      {children}
    </Stack>
  );
}
