import { useEffect, useLayoutEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import type { CellProps } from 'react-datasheet-grid';
import { useWorkspace } from '../store/workspace';
import type { GridColumn } from './columns';
import { isRepeat, writeRows, type Row } from './rows';

export interface CellData {
  column: GridColumn;
  start: string;
}

type Props = CellProps<Row, CellData>;

/** The active cell is always a focused input, so that input methods can start in it and screen readers read it. */
function Editor({ rowData: row, columnData: { column, start }, focus: editing }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const pending = useRef<() => void>(null);
  const text = column.text(row, start);

  function commit(): void {
    const write = pending.current;
    pending.current = null;
    write?.();
  }

  useLayoutEffect(() => {
    if (!editing) commit();
    if (!input.current || pending.current) return;
    input.current.value = text;
    input.current.focus({ preventScroll: true });
    input.current.select();
  }, [editing, text]);
  useLayoutEffect(() => commit, []);
  useEffect(() => {
    // When its first cell becomes active, the grid takes the focus from whatever has it.
    const timer = setTimeout(() => {
      if (document.activeElement !== document.body) return;
      input.current?.focus({ preventScroll: true });
      input.current?.select();
    });
    return () => clearTimeout(timer);
  }, []);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key === 'Escape') pending.current = null;
    const key = event.key.toLowerCase();
    if (editing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    useWorkspace.getState()[key === 'y' || event.shiftKey ? 'redo' : 'undo']();
  }

  return (
    <input
      ref={input}
      className={editing ? 'text' : 'text resting'}
      tabIndex={-1}
      aria-label={`${column.title} of job ${row.job.id}${column.level === 'job' ? '' : `, step ${row.spot.step + 1}`}`}
      onChange={({ target: { value } }) =>
        (pending.current = () => writeRows([{ ...row, typed: [[column, value]] }], start))
      }
      onKeyDown={onKeyDown}
      onBlur={commit}
    />
  );
}

export function GridCell(props: Props): ReactElement {
  const { rowData: row, columnData, active, disabled } = props;
  const { column, start } = columnData;
  if (active && !disabled) return <Editor {...props} />;
  const text = isRepeat(row, column) ? '' : (column.display ?? column.text)(row, start);
  // A narrow column cuts the text short, and pointing at it shows the rest.
  return (
    <span className="text" title={column.isNumber ? undefined : text}>
      {text}
    </span>
  );
}
