import {
  alpha,
  Stack,
  Table,
  TableBody,
  TableCell,
  TableContainer,
  TableHead,
  TableRow,
  useTheme,
} from '@mui/material';
import { useMemo, useState } from 'react';
import type { ClipboardEvent, ReactElement } from 'react';
import type { Scenario } from '../../src-shared/model/scenario';
import { places } from '../../src-shared/shop/places';
import { setChangeover } from '../../src-shared/shop/references';
import { ChoiceField, NumberField } from '../components/fields';
import { usePaging } from '../components/paging';
import { Note, Section } from '../components/Section';
import { readTypedDuration, showNumber } from '../components/typed-values';
import { editShop } from '../store/edits';
import { notify } from '../store/notify';

const PAGE = 9;

type From = string | undefined;

/** A block from a spreadsheet fills the cells from `corner` to the right and down. */
function paste(
  event: ClipboardEvent,
  names: string[],
  corner: { on?: string; from: From; to: string },
): void {
  const lines = event.clipboardData
    .getData('text')
    .replace(/\r?\n$/, '')
    .split(/\r?\n/);
  const block = lines.map((line) => line.split('\t').map((text) => text.trim()));
  if (block.flat().length < 2) return;
  event.preventDefault();
  const [top, left] = [
    corner.from === undefined ? names.length : names.indexOf(corner.from),
    names.indexOf(corner.to),
  ];
  const cells = block
    .slice(0, names.length + 1 - top)
    .flatMap((line, down) =>
      line
        .slice(0, names.length - left)
        .map((text, across) => ({ from: names.at(top + down), to: names[left + across], text })),
    )
    .filter((cell) => cell.from !== cell.to);
  const bad = cells.find(({ text }) => text !== '' && (readTypedDuration(text) ?? -1) < 0);
  if (bad)
    return notify(`Nothing was pasted: "${bad.text}" (${bad.from ?? 'any other'} to ${bad.to}) is no time.`);
  editShop('Paste changeovers', (draft) => {
    for (const { text, ...cell } of cells)
      setChangeover(draft, { on: corner.on, ...cell }, readTypedDuration(text));
  });
}

export function ChangeoverMatrix({ scenario, names }: { scenario: Scenario; names: string[] }): ReactElement {
  const { palette } = useTheme();
  const [chosen, setPlace] = useState(scenario.changeovers?.[0]?.on);
  const on = places(scenario).find((place) => place === chosen);
  const columns = usePaging(names, PAGE, 'columns');
  const rows = usePaging(names, PAGE, 'rows');
  const times = useMemo(
    () =>
      new Map(
        scenario.changeovers?.map((entry) => [JSON.stringify([entry.on, entry.from, entry.to]), entry.time]),
      ),
    [scenario.changeovers],
  );
  const listed = (place: string | undefined, from: From, to: string): number | undefined =>
    times.get(JSON.stringify([place, from, to]));
  const center = scenario.machines.find(({ id }) => id === on)?.workCenter;
  const applying = (from: From, to: string): number =>
    [from, undefined]
      .flatMap((source) => [on, center, undefined].flatMap((place) => listed(place, source, to) ?? []))
      .at(0) ??
    scenario.families?.find(({ id }) => id === to)?.setup ??
    0;
  const sources: From[] = [...rows.shown, undefined];
  const longest = Math.max(1, ...sources.flatMap((from) => columns.shown.map((to) => applying(from, to))));

  const cell = (from: From, to: string): ReactElement => (
    <NumberField
      label={`Minutes from ${from ?? 'any other'} to ${to}`}
      hideLabel
      width={84}
      value={listed(on, from, to)}
      placeholder={showNumber(applying(from, to))}
      onChange={(time) =>
        editShop('Change a changeover', (draft) => setChangeover(draft, { on, from, to }, time))
      }
      sx={{ borderRadius: 1, bgcolor: alpha(palette.primary.main, (0.3 * applying(from, to)) / longest) }}
    />
  );
  const withOwn = new Set(scenario.changeovers?.map((entry) => entry.on));
  return (
    <Section
      title="Changeover matrix"
      description="Minutes, where they depend on what ran before. An empty cell shows the time that applies anyway. A block from Excel can be pasted."
      actions={
        <ChoiceField
          label="On"
          width={250}
          none="All machines"
          value={on}
          onChange={setPlace}
          choices={places(scenario).map((place) => [
            place,
            withOwn.has(place) ? `${place} (has its own)` : place,
          ])}
        />
      }
    >
      <TableContainer>
        <Table
          aria-label="Changeover matrix"
          sx={{ width: 'auto', '& td, & th': { border: 0, p: 0.5, overflowWrap: 'anywhere' } }}
        >
          <TableHead>
            <TableRow>
              <TableCell sx={{ minWidth: 110 }}>From ↓ to →</TableCell>
              {columns.shown.map((to) => (
                <TableCell key={to} align="center" sx={{ maxWidth: 92 }}>
                  {to}
                </TableCell>
              ))}
            </TableRow>
          </TableHead>
          <TableBody>
            {sources.map((from) => (
              <TableRow key={from ?? ''}>
                <TableCell component="th" scope="row" sx={{ fontWeight: 600 }}>
                  {from ?? 'Any other'}
                </TableCell>
                {columns.shown.map((to) => (
                  <TableCell
                    key={to}
                    align="center"
                    onPaste={(event) => paste(event, names, { on, from, to })}
                  >
                    {/* The diagonal takes the focus, because a whole matrix is pasted at its first cell. */}
                    {from === to ? <div tabIndex={to === names[0] ? 0 : -1}>–</div> : cell(from, to)}
                  </TableCell>
                ))}
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </TableContainer>
      {rows.pager && (
        <Stack direction="row" spacing={2} sx={{ alignItems: 'center' }}>
          <Note>Rows</Note>
          {rows.pager}
          <Note>Columns</Note>
          {columns.pager}
        </Stack>
      )}
    </Section>
  );
}
