import PictureAsPdfOutlined from '@mui/icons-material/PictureAsPdfOutlined';
import PrintOutlined from '@mui/icons-material/PrintOutlined';
import { Button, Dialog, DialogActions, DialogContent, DialogTitle, Stack } from '@mui/material';
import { type ReactElement, useMemo, useState } from 'react';
import { breakDown } from '../../src-shared/check';
import { localClock } from '../../src-shared/model/clock';
import type { Plan } from '../../src-shared/model/plan';
import type { Scenario } from '../../src-shared/model/scenario';
import { formatCount } from '../../src-shared/report/format';
import { firstPlannedDate } from '../../src-shared/report/periods';
import { extraColumns, layOutPrint, SHEET_KINDS, type SheetKind } from '../../src-shared/report/print';
import { EmptyState } from '../components/EmptyState';
import { ManyField } from '../components/ManyField';
import { OutOfDate } from '../components/OutOfDate';
import { Page } from '../components/Page';
import { printDocument, type PrintTarget } from '../export/save';
import { runCommand } from '../shell/commands';
import { useSetting } from '../store/settings';
import { useWorkspace } from '../store/workspace';
import { printLayout } from './layout-setting';
import { LayoutControls } from './LayoutControls';
import { type PeriodChoice, PeriodControls, periodOf } from './PeriodControls';
import { Preview } from './Preview';

function offeredKinds({ crews, machines }: Scenario, plan: Plan): SheetKind[] {
  const lacking = [
    !crews?.length && 'crews',
    !machines.some((machine) => machine.maintenance) && 'maintenance',
    !plan.quote && 'quotes',
  ];
  return SHEET_KINDS.filter((kind) => !lacking.includes(kind));
}

function PrintDesk({
  scenario,
  plan,
  outOfDate,
}: {
  scenario: Scenario;
  plan: Plan;
  outOfDate: boolean;
}): ReactElement {
  const [layout, setLayout] = useSetting(printLayout);
  const [choice, setChoice] = useState<PeriodChoice>(() => ({
    date: firstPlannedDate(scenario, plan),
    span: 'day',
  }));
  const [machines, setMachines] = useState<string[]>([]);
  const [asking, setAsking] = useState<PrintTarget>();
  const [busy, setBusy] = useState<PrintTarget>();

  const replay = useMemo(() => breakDown(scenario, plan), [scenario, plan]);
  const kinds = useMemo(() => offeredKinds(scenario, plan), [scenario, plan]);
  const columns = useMemo(() => extraColumns(scenario), [scenario]);
  const options = useMemo(
    () => ({
      ...layout,
      sheets: layout.sheets.filter((kind) => kinds.includes(kind)),
      columns: layout.columns.filter((column) => columns.includes(column)),
      machines: machines.length > 0 ? machines : undefined,
      period: periodOf(scenario, choice),
      outOfDate,
    }),
    [layout, kinds, columns, machines, scenario, choice, outOfDate],
  );
  const printout = useMemo(
    () => layOutPrint(replay, { ...options, printedAt: localClock() }),
    [replay, options],
  );
  const isEmpty = printout.pages.length === 0;

  const send = async (target: PrintTarget): Promise<void> => {
    setAsking(undefined);
    setBusy(target);
    await printDocument(target, () => {
      const { title, html } = layOutPrint(replay, { ...options, printedAt: localClock() });
      return { title, html: html(), paper: layout.paper, landscape: layout.landscape };
    });
    setBusy(undefined);
  };
  const request = (target: PrintTarget): void => (outOfDate ? setAsking(target) : void send(target));
  const updatePlan = (): void => {
    setAsking(undefined);
    runCommand('plan');
  };

  const actions = (
    <>
      <Button
        variant="outlined"
        startIcon={<PictureAsPdfOutlined />}
        disabled={isEmpty}
        loading={busy === 'pdf'}
        onClick={() => request('pdf')}
      >
        Save as PDF
      </Button>
      <Button
        variant="contained"
        startIcon={<PrintOutlined />}
        disabled={isEmpty}
        loading={busy === 'printer'}
        onClick={() => request('printer')}
      >
        Print the sheets
      </Button>
    </>
  );
  return (
    <Page
      title="Print"
      description={`${options.period.label} · ${formatCount(printout.pages.length, 'page')}`}
      actions={actions}
      fill
    >
      {outOfDate && <OutOfDate />}
      <Stack direction="row" spacing={3} useFlexGap sx={{ flex: 1, minHeight: 0 }}>
        <Stack
          spacing={1.5}
          useFlexGap
          sx={{ width: 280, flex: 'none', overflowY: 'auto', pt: 1, pl: 1, ml: -1, pr: 0.5 }}
        >
          <PeriodControls scenario={scenario} choice={choice} onChange={setChoice} />
          <ManyField
            label="Machines"
            placeholder="All machines"
            width="100%"
            choices={[...replay.machines.keys()]}
            value={machines}
            onChange={setMachines}
          />
          <LayoutControls layout={layout} kinds={kinds} columns={columns} onChange={setLayout} />
        </Stack>
        {isEmpty ? (
          <EmptyState icon={<PrintOutlined />} title="There is nothing to print">
            {options.sheets.length > 0
              ? 'Nothing is planned in this period. Choose another day.'
              : 'Tick the sheets that you need.'}
          </EmptyState>
        ) : (
          <Preview printout={printout} />
        )}
      </Stack>
      <Dialog open={asking !== undefined} onClose={() => setAsking(undefined)}>
        <DialogTitle>Print a plan that is out of date?</DialogTitle>
        <DialogContent>
          The sheets will not show your latest changes, and each page will be marked “Plan out of date”.
        </DialogContent>
        <DialogActions>
          <Button onClick={() => setAsking(undefined)}>Cancel</Button>
          <Button onClick={() => asking && void send(asking)}>Print anyway</Button>
          <Button variant="contained" onClick={updatePlan}>
            Update the plan
          </Button>
        </DialogActions>
      </Dialog>
    </Page>
  );
}

export function PrintScreen(): ReactElement | null {
  const scenario = useWorkspace((state) => state.scenario);
  const plan = useWorkspace((state) => state.plan);
  const outOfDate = useWorkspace((state) => state.planIsStale);
  return plan && <PrintDesk scenario={scenario} plan={plan} outOfDate={outOfDate} />;
}
