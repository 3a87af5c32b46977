import { Checkbox, FormControl, FormControlLabel, FormLabel, Stack } from '@mui/material';
import type { ReactElement } from 'react';
import { PAPERS } from '../../src-shared/bridge';
import type { SheetKind } from '../../src-shared/report/print';
import { ChoiceField } from '../components/fields';
import { ManyField } from '../components/ManyField';
import type { Layout } from './layout-setting';

const SHEET_NAMES: Record<SheetKind, string> = {
  machines: "Each machine's list",
  crews: "Each crew's list",
  maintenance: 'Maintenance list',
  travellers: 'A traveller for each job',
  gantt: 'Gantt chart',
  quotes: 'Quoted dates',
};

const SWITCHES = [
  ['barcodes', 'Barcodes'],
  ['notes', 'Room for notes'],
  ['idleSheets', 'Sheets with nothing planned'],
] as const;

const DIRECTIONS = [
  ['landscape', 'Landscape'],
  ['portrait', 'Portrait'],
] as const;

function Tick({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}): ReactElement {
  const box = (
    <Checkbox size="small" checked={checked} onChange={(_, value) => onChange(value)} sx={{ py: 0.5 }} />
  );
  return <FormControlLabel label={label} control={box} />;
}

interface Props {
  layout: Layout;
  /** The kinds of sheet and the further columns that this scenario can fill. */
  kinds: SheetKind[];
  columns: string[];
  onChange(layout: Layout): void;
}

export function LayoutControls({ layout, kinds, columns, onChange }: Props): ReactElement {
  const change = (part: Partial<Layout>): void => onChange({ ...layout, ...part });
  const others = (kind: SheetKind): SheetKind[] => layout.sheets.filter((each) => each !== kind);
  return (
    <>
      <FormControl component="fieldset">
        <FormLabel component="legend">Sheets</FormLabel>
        {kinds.map((kind) => (
          <Tick
            key={kind}
            label={SHEET_NAMES[kind]}
            checked={layout.sheets.includes(kind)}
            onChange={(on) => change({ sheets: on ? [...others(kind), kind] : others(kind) })}
          />
        ))}
      </FormControl>
      <FormControl component="fieldset">
        <FormLabel component="legend">Include</FormLabel>
        {SWITCHES.map(([field, label]) => (
          <Tick
            key={field}
            label={label}
            checked={layout[field]}
            onChange={(on) => change({ [field]: on })}
          />
        ))}
      </FormControl>
      {columns.length > 0 && (
        <ManyField
          label="Extra columns"
          placeholder="None"
          width="100%"
          choices={columns}
          value={layout.columns.filter((column) => columns.includes(column))}
          onChange={(chosen) => change({ columns: chosen })}
        />
      )}
      <Stack direction="row" spacing={1}>
        <ChoiceField
          label="Paper"
          width="100%"
          choices={PAPERS}
          value={layout.paper}
          onChange={(paper = layout.paper) => change({ paper })}
        />
        <ChoiceField
          label="Direction"
          width="100%"
          choices={DIRECTIONS}
          value={layout.landscape ? 'landscape' : 'portrait'}
          onChange={(direction) => change({ landscape: direction === 'landscape' })}
        />
      </Stack>
    </>
  );
}
