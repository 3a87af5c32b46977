import { Alert, Button, Stack, TextField, Typography } from '@mui/material';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { readBook } from '../../src-shared/import/read/book';
import { columnLetter } from '../../src-shared/import/table';
import type { Cell } from '../../src-shared/import/table';
import { nameList } from '../../src-shared/model/names';
import type { Machine, Wear } from '../../src-shared/model/scenario';
import { formatCount, formatPercent } from '../../src-shared/report/format';
import { guessColumns, headingsOf, readRecords } from '../../src-shared/shop/time-records';
import type { RecordColumns } from '../../src-shared/shop/time-records';
import { fitCurves } from '../../src-shared/shop/wear-fit';
import type { Fit, FittedCurve } from '../../src-shared/shop/wear-fit';
import { ChoiceField, FieldRow } from '../components/fields';
import { FormDialog } from '../components/FormDialog';
import { Note } from '../components/Section';
import { localMark } from '../components/typed-values';
import { host } from '../host';
import { editWithUndo } from '../store/edits';
import { messageOf } from '../store/notify';
import { FitChart } from './FitChart';
import { CURVE_NAMES, describeRate, describeWear } from './wear-words';

const SUBJECTS = {
  job: { words: 'Wear, job by job', count: 'Jobs since maintenance' },
  piece: { words: 'Wear, piece by piece', count: 'Pieces since maintenance' },
  learning: { words: 'Learning', count: 'Jobs done so far' },
};
type Subject = keyof typeof SUBJECTS;

/** A line of pasted text is one time where it has no tab or semicolon, even with a decimal comma in it. */
function rowsOf(source: Uint8Array | string): Cell[][] {
  const isOneColumn = typeof source === 'string' && !/[\t;]|,.*,|\D,|,\D/.test(source);
  const { sheets } = readBook(source, isOneColumn ? { separator: '\t' } : {});
  const { rows } = sheets.find((sheet) => !sheet.hidden && sheet.rows.length > 1) ?? sheets[0];
  return rows.slice(
    Math.max(
      0,
      rows.findIndex((row) => row.some(Boolean)),
    ),
  );
}

function wearOf({ curve, rate }: Fit, subject: Subject): Wear {
  return { curve, rate: Number(rate.toPrecision(3)), ...(subject === 'piece' && { per: 'piece' }) };
}

function apply(id: string, fit: Fit, subject: Subject): void {
  editWithUndo('Use the fitted curve', `${id} uses the fitted curve.`, ({ machines }) => {
    for (const machine of machines.filter((each) => each.id === id)) {
      const wear = wearOf(fit, subject);
      if (subject === 'learning') machine.learning = { ...machine.learning, byPosition: wear.rate };
      else machine.wear = wear;
    }
  });
}

function Finding({
  fit,
  subject,
  count,
  hasPlanned,
}: {
  fit: Fit;
  subject: Subject;
  count: number;
  hasPlanned: boolean;
}): ReactElement {
  const [low, high] = fit.range.map((rate) => describeRate(fit.curve, rate));
  const isOff = hasPlanned && Math.abs(fit.scale - 1) > 0.05;
  return (
    <Alert severity={fit.thin ? 'warning' : 'success'}>
      <Typography variant="subtitle2">{describeWear(wearOf(fit, subject))}</Typography>
      {fit.thin ??
        `From ${formatCount(count, 'record')}, most likely between ${low} and ${high}. The curve typically misses a record by ${formatPercent(fit.error, 1)}.`}
      {isOff &&
        ` Even at the start, times are ${formatPercent(fit.scale)} of the planned ones: check those, or the machine's speed.`}
    </Alert>
  );
}

/** Fits a machine's wear or learning to its actual times. */
export function FitDialog({ machine, onClose }: { machine: Machine; onClose(): void }): ReactElement {
  const [source, setSource] = useState<{ text: string; file?: { name: string; bytes: Uint8Array } }>({
    text: '',
  });
  const [subject, setSubject] = useState<Subject>(machine.wear?.per ?? 'job');
  const [chosen, setChosen] = useState<RecordColumns>({});
  const [kind, setKind] = useState<FittedCurve>();
  const { rows, fault } = useMemo(() => {
    try {
      return { rows: source.file || source.text.trim() ? rowsOf(source.file?.bytes ?? source.text) : [] };
    } catch (error) {
      return { rows: [], fault: messageOf(error) };
    }
  }, [source]);
  const columns = useMemo(() => ({ ...guessColumns(rows), ...chosen }), [rows, chosen]);
  const { records, unread } = useMemo(
    () => readRecords(rows, columns, localMark(), subject !== 'learning'),
    [rows, columns, subject],
  );
  const fits = useMemo(
    () => fitCurves(records, subject === 'learning' ? ['power'] : undefined),
    [records, subject],
  );
  const fit = fits.find(({ curve }) => curve === kind) ?? fits.at(0);

  const load = (next: typeof source): void => {
    setSource(next);
    setChosen({});
  };
  const openFile = async (): Promise<void> => {
    const file = await host.openFile([{ name: 'Records', extensions: ['xlsx', 'xls', 'ods', 'csv', 'txt'] }]);
    if (file) load({ text: '', file });
  };
  const headings = headingsOf(rows);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const columnField = (field: keyof RecordColumns, label: string, none?: string): ReactElement => (
    <ChoiceField
      label={label}
      none={none}
      choices={Array.from(
        { length: width },
        (_, at) => [String(at), headings?.[at] || `Column ${columnLetter(at)}`] as const,
      )}
      value={columns[field]?.toString()}
      onChange={(at) => setChosen({ ...chosen, [field]: at === undefined ? undefined : Number(at) })}
    />
  );
  const confirm = (): void => {
    if (fit) apply(machine.id, fit, subject);
    onClose();
  };
  return (
    <FormDialog
      title={`Learn from the records of ${machine.id}`}
      size="md"
      confirm={fit?.thin ? 'Use it anyway' : 'Use this curve'}
      canConfirm={fit !== undefined}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Stack direction="row" spacing={3}>
        <Stack spacing={2} sx={{ width: 250, flexShrink: 0 }}>
          <ChoiceField
            label="What to learn"
            width="100%"
            value={subject}
            choices={Object.entries(SUBJECTS).map(([id, { words }]) => [id as Subject, words])}
            onChange={(next = subject) => setSubject(next)}
          />
          <TextField
            label="Actual times"
            multiline
            autoFocus
            rows={10}
            value={source.text}
            placeholder={source.file?.name ?? 'Planned\tActual\n60\t61\n45\t47\n90\t98\nTool change\n30\t30'}
            slotProps={{ inputLabel: { shrink: true } }}
            onChange={(event) => load({ text: event.target.value })}
          />
          <Button variant="outlined" onClick={() => void openFile()}>
            Open a file of records
          </Button>
        </Stack>
        <Stack spacing={2} useFlexGap sx={{ flex: 1, minWidth: 0 }}>
          {fault && <Alert severity="error">{fault}</Alert>}
          {rows.length === 0 ? (
            <Typography sx={{ color: 'text.secondary' }}>
              Paste rows from Excel, one for each job in the order in which they ran: the actual time and,
              where the parts differ, the planned time. Leave an empty row at each tool change, or add a
              column that counts the jobs since the last one.
            </Typography>
          ) : (
            <FieldRow>
              {columnField('actual', 'Actual time')}
              {columnField('planned', 'Planned time', 'All the same part')}
              {columnField('rank', SUBJECTS[subject].count, 'Count the rows')}
              {fit && fits.length > 1 && (
                <ChoiceField<FittedCurve>
                  label="Curve"
                  width={340}
                  value={fit.curve}
                  onChange={setKind}
                  choices={fits.map(({ curve }, at) => [
                    curve,
                    `${CURVE_NAMES[curve]}${at === 0 ? ' (closest)' : ''}`,
                  ])}
                />
              )}
            </FieldRow>
          )}
          {fit && <FitChart records={records} fit={fit} across={SUBJECTS[subject].count} />}
          {fit && (
            <Finding
              fit={fit}
              subject={subject}
              count={records.length}
              hasPlanned={columns.planned !== undefined}
            />
          )}
          {!fit && rows.length > 0 && (
            <Alert severity="warning">
              These records are too thin for a curve. It takes times from at least two points in the cycle.
            </Alert>
          )}
          {unread.length > 0 && (
            <Note>Left out, for lack of a time or count: row {nameList(unread.map(String))}.</Note>
          )}
        </Stack>
      </Stack>
    </FormDialog>
  );
}
