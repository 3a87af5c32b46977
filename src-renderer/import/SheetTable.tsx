import {
  alpha,
  Checkbox,
  Table,
  TableBody,
  TableCell,
  TableContainer,
  TableHead,
  TableRow,
} from '@mui/material';
import { useEffect, useRef, type ReactElement } from 'react';
import type { Finding } from '../../src-shared/import/findings';
import { isRead, type RowKind } from '../../src-shared/import/layout/rows';
import type { SheetPreview } from '../../src-shared/import/preview';
import { TableFoot, usePaging } from '../components/paging';
import { CellFix } from './CellFix';
import { fixOf, withColumn, withRowLeftOut, type MappingProps } from './choices';
import { ColumnHead } from './ColumnHead';

const PAGE_ROWS = 40;

const NOT_READ: Partial<Record<RowKind, string>> = {
  title: 'title',
  heading: 'headings',
  total: 'total',
  remark: 'remark',
};

interface Props extends MappingProps {
  sheet: SheetPreview;
  faults: Finding[];
  /** A fault to bring into view. */
  shown?: Finding;
}

/** The sheet as it stands in the file, with each column's meaning and the faulty cells open for correction. */
export function SheetTable({ sheet, faults, shown, mapping, onChange }: Props): ReactElement {
  const follow = shown?.row === undefined ? undefined : shown.row - 1;
  const { shown: rows, first, pager } = usePaging(sheet.rows, PAGE_ROWS, 'rows', { follow, siblings: 2 });
  const target = useRef<HTMLTableCellElement>(null);
  useEffect(
    () => void target.current?.scrollIntoView({ block: 'center', inline: 'nearest' }),
    [shown?.message, first],
  );
  const faulty = new Set(faults.map(({ row, column }) => `${row} ${column}`));

  function cell(texts: string[], row: number, column: number): ReactElement {
    const isFaulty = faulty.has(`${row} ${column}`);
    const editable = isFaulty || fixOf(mapping, sheet.name, row, column) !== undefined;
    return (
      <TableCell
        key={column}
        ref={shown?.row === row && (shown.column ?? 0) === column ? target : undefined}
        sx={isFaulty ? { bgcolor: ({ palette }) => alpha(palette.error.main, 0.25) } : undefined}
      >
        {editable ? (
          <CellFix {...{ mapping, onChange, row, column }} sheet={sheet.name} text={texts[column]} />
        ) : (
          texts[column]
        )}
      </TableCell>
    );
  }

  return (
    <>
      <TableContainer tabIndex={0} role="region" aria-label="The sheet as it was read" sx={{ flex: 1 }}>
        <Table
          stickyHeader
          sx={{
            '& td, & th': { px: 1 },
            '& tbody :is(td, th)': {
              py: 0.25,
              height: 30,
              whiteSpace: 'nowrap',
              maxWidth: 240,
              overflow: 'hidden',
              textOverflow: 'ellipsis',
            },
            '& .unread td': { color: 'text.secondary', fontStyle: 'italic' },
            '& .skipped td': { textDecoration: 'line-through' },
          }}
        >
          <TableHead>
            <TableRow>
              <TableCell sx={{ verticalAlign: 'top', bgcolor: 'background.paper' }}>Row</TableCell>
              {sheet.columns.map((column, index) => (
                <ColumnHead
                  key={index}
                  {...{ column, index }}
                  faulty={faulty.has(`undefined ${index}`)}
                  isShown={shown?.column === index && shown.row === undefined}
                  onChange={(choice) => onChange(withColumn(mapping, sheet, index, choice))}
                />
              ))}
            </TableRow>
          </TableHead>
          <TableBody>
            {rows.map((texts, offset) => {
              const [row, kind] = [first + offset + 1, sheet.kinds[first + offset]];
              return (
                <TableRow key={row} className={isRead(kind) ? undefined : `unread ${kind}`}>
                  <TableCell component="th" scope="row" sx={{ color: 'text.secondary' }}>
                    {(isRead(kind) || kind === 'skipped') && (
                      <Checkbox
                        size="small"
                        checked={
                          !mapping.skipRows?.some((skip) => skip.sheet === sheet.name && skip.row === row)
                        }
                        onChange={({ target: box }) =>
                          onChange(withRowLeftOut(mapping, sheet.name, row, !box.checked))
                        }
                        slotProps={{ input: { 'aria-label': `Read row ${row}` } }}
                        sx={{ p: 0.25, mr: 0.5 }}
                      />
                    )}
                    {[row, NOT_READ[kind]].filter(Boolean).join(' · ')}
                  </TableCell>
                  {sheet.columns.map((_, column) => cell(texts, row, column))}
                </TableRow>
              );
            })}
          </TableBody>
        </Table>
      </TableContainer>
      <TableFoot pager={pager} />
    </>
  );
}
