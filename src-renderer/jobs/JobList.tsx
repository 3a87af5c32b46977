import Add from '@mui/icons-material/Add';
import ContentCopy from '@mui/icons-material/ContentCopy';
import DeleteOutlined from '@mui/icons-material/DeleteOutlined';
import Search from '@mui/icons-material/Search';
import TuneOutlined from '@mui/icons-material/TuneOutlined';
import { Alert, Box, Button, Stack, TextField } from '@mui/material';
import { useDeferredValue, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { DataSheetGridRef } from 'react-datasheet-grid';
import type { Scenario } from '../../src-shared/model/scenario';
import { inspectScenario } from '../../src-shared/model/validate';
import { formatCount } from '../../src-shared/report/format';
import { EmptyState } from '../components/EmptyState';
import { useNavigation } from '../store/navigation';
import { useWorkspace } from '../store/workspace';
import { ColumnMenu } from './ColumnMenu';
import { addJob, deleteJobs, type Spot } from './edits';
import { JobGrid, type FaultsByJob } from './JobGrid';
import { JobPanel } from './JobPanel';
import { rowsOf } from './rows';
import { useColumns } from './use-columns';

function faultsByJob(scenario: Scenario): FaultsByJob {
  const faults = new Map<number, string[]>();
  for (const { path, message } of inspectScenario(scenario).errors) {
    const [list, job] = path;
    if (list === 'jobs' && typeof job === 'number') faults.set(job, [...(faults.get(job) ?? []), message]);
  }
  return faults;
}

/** The nearest spot that the scenario has, since an undo may have taken the chosen one away. */
function within({ jobs }: Scenario, spot: Spot): Spot {
  const job = Math.min(spot.job, jobs.length - 1);
  return { job, step: Math.max(0, Math.min(spot.step, jobs[job].steps.length - 1)), option: 0 };
}

/** The grid with its tools and the details of the chosen job. The scenario has at least one job. */
export function JobList({ scenario }: { scenario: Scenario }): ReactElement {
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<{ spot: Spot; ids?: Set<string> }>();
  const [showsDetails, setShowsDetails] = useState(false);
  const [revealed, setRevealed] = useState<{ job: number }>();
  const grid = useRef<DataSheetGridRef>(null);
  const detailsButton = useRef<HTMLButtonElement>(null);

  const rows = useMemo(() => rowsOf(scenario.jobs, search), [scenario.jobs, search]);
  const columns = useColumns(scenario);
  // Beside the details there is room only for the job's number and its steps.
  const visible = useMemo(
    () => columns.shown.filter(({ id, level }) => !showsDetails || level !== 'job' || id === 'id'),
    [columns.shown, showsDetails],
  );
  const settled = useDeferredValue(scenario);
  const faults = useMemo(() => faultsByJob(settled), [settled]);
  const spot = chosen && within(scenario, chosen.spot);
  const ids = chosen?.ids ?? new Set(spot && [scenario.jobs[spot.job].id]);

  function reveal(job: number): void {
    if (job < 0) return;
    setSearch('');
    setChosen({ spot: { job, step: 0, option: 0 } });
    setShowsDetails(true);
    setRevealed({ job });
  }

  useEffect(() => {
    const row =
      revealed &&
      rowsOf(useWorkspace.getState().scenario.jobs, '').findIndex((each) => each.spot.job === revealed.job);
    if (row !== undefined && row >= 0) grid.current?.setActiveCell({ col: 0, row });
  }, [revealed]);

  const focus = useNavigation((state) => state.focus);
  useEffect(
    () => reveal(useWorkspace.getState().scenario.jobs.findIndex(({ id }) => id === focus.job)),
    [focus],
  );

  function select(from: number, to: number): void {
    const selected = new Set(rows.slice(from, to + 1).map(({ job }) => job.id));
    if (rows[from]) setChosen({ spot: rows[from].spot, ids: selected.size > 1 ? selected : undefined });
  }

  function remove(): void {
    deleteJobs(ids);
    setChosen(undefined);
  }

  const faulty = [...faults.keys()];
  const nextFaulty = faulty.find((job) => job > (spot?.job ?? -1)) ?? faulty[0];
  const detailed = spot ?? rows[0]?.spot;
  return (
    <>
      <Stack
        direction="row"
        spacing={0.5}
        useFlexGap
        sx={{ alignItems: 'center', flexWrap: 'wrap', my: -0.5 }}
      >
        <TextField
          type="search"
          placeholder="Job, customer, machine…"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          slotProps={{
            htmlInput: { 'aria-label': 'Search the jobs' },
            input: { startAdornment: <Search fontSize="small" sx={{ mr: 1, color: 'text.secondary' }} /> },
          }}
          sx={{ width: 260, mr: 1 }}
        />
        <Button startIcon={<Add />} onClick={() => reveal(addJob())}>
          Add a job
        </Button>
        <Button
          startIcon={<ContentCopy />}
          disabled={ids.size !== 1}
          onClick={() => reveal(addJob(spot?.job))}
        >
          Duplicate
        </Button>
        <Button startIcon={<DeleteOutlined />} disabled={ids.size === 0} onClick={remove}>
          Delete {ids.size > 1 ? formatCount(ids.size, 'job') : 'job'}
        </Button>
        <Box sx={{ flex: 1 }} />
        <ColumnMenu {...columns} />
        <Button
          ref={detailsButton}
          startIcon={<TuneOutlined />}
          variant={showsDetails ? 'outlined' : 'text'}
          aria-pressed={showsDetails}
          onClick={() => setShowsDetails(!showsDetails)}
        >
          Details
        </Button>
      </Stack>
      {faulty.length > 0 && (
        <Alert
          severity="error"
          action={
            <Button size="small" color="inherit" onClick={() => reveal(nextFaulty)}>
              Show
            </Button>
          }
        >
          {formatCount(faulty.length, 'job')} must be corrected before planning. {faults.get(nextFaulty)?.[0]}
        </Alert>
      )}
      <Stack direction="row" spacing={2} sx={{ flex: 1, minHeight: 0 }}>
        {rows.length === 0 ? (
          <EmptyState title="No job matches">Try fewer words, or clear the search.</EmptyState>
        ) : (
          <JobGrid
            {...{ rows, faults, grid }}
            columns={visible}
            start={scenario.start}
            chosen={spot?.job}
            onSelect={select}
            onLeave={() => detailsButton.current?.focus()}
          />
        )}
        {showsDetails && detailed && (
          <JobPanel
            scenario={scenario}
            spot={detailed}
            faults={faults.get(detailed.job) ?? []}
            onSpot={(next) => setChosen({ spot: next })}
            onClose={() => setShowsDetails(false)}
          />
        )}
      </Stack>
    </>
  );
}
