import TaskAltOutlined from '@mui/icons-material/TaskAltOutlined';
import { Button, Stack, TextField } from '@mui/material';
import { type ReactElement, useMemo, useState } from 'react';
import type { Replay } from '../../src-shared/check';
import { createExplainer } from '../../src-shared/check/explain';
import { type JobTiming, jobTimings } from '../../src-shared/check/lateness';
import { formatNumber } from '../../src-shared/report/format';
import { matchingJobs } from '../../src-shared/report/gantt/filter';
import { EmptyState } from '../components/EmptyState';
import { Toggle } from '../components/Toggle';
import { JobTable } from './JobTable';
import { WhyPanel } from './WhyPanel';

function isAtRisk({ punctuality }: JobTiming): boolean {
  return punctuality === 'late' || punctuality === 'nearlyLate';
}

/** `job` is the one to explain first. */
export function LateJobs({ replay, job }: { replay: Replay; job?: string }): ReactElement {
  const { scenario } = replay.shop;
  const all = useMemo(() => jobTimings(replay), [replay]);
  const atRisk = useMemo(() => all.filter(isAtRisk), [all]);
  const explain = useMemo(() => createExplainer(replay), [replay]);
  const [showsAll, setShowsAll] = useState(
    job !== undefined && !atRisk.some((timing) => timing.job.id === job),
  );
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState(job);

  const listed = useMemo(() => {
    const matching = matchingJobs(scenario, { search, values: [] });
    return matching ? all.filter((timing) => matching.has(timing.job.id)) : showsAll ? all : atRisk;
  }, [scenario, all, atRisk, showsAll, search]);
  const selected = (listed.find((timing) => timing.job.id === chosen) ?? listed.at(0))?.job.id;
  const explanation = useMemo(
    () => (selected === undefined ? undefined : explain(selected)),
    [explain, selected],
  );
  const late = atRisk.filter(({ punctuality }) => punctuality === 'late').length;
  const show = (everything: boolean): void => {
    setShowsAll(everything);
    setSearch('');
  };

  return (
    <>
      <Stack direction="row" spacing={2}>
        <Toggle
          label="Jobs to list"
          choices={[
            [false, `${formatNumber(late)} late, ${formatNumber(atRisk.length - late)} nearly late`],
            [true, `All ${formatNumber(all.length)}`],
          ]}
          value={showsAll || search !== ''}
          onChange={show}
        />
        <TextField
          type="search"
          label="Find a job or customer"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      </Stack>
      {explanation ? (
        <Stack direction="row" spacing={2} sx={{ flex: 1, minHeight: 0 }}>
          <JobTable
            start={scenario.start}
            timings={listed}
            selected={explanation.job.id}
            explain={explain}
            onSelect={setChosen}
          />
          <WhyPanel start={scenario.start} explanation={explanation} />
        </Stack>
      ) : (
        <EmptyState
          icon={search ? undefined : <TaskAltOutlined />}
          title={search ? 'No job matches' : 'No job is late'}
          actions={all.length > 0 && <Button onClick={() => show(true)}>List all jobs</Button>}
        >
          {search
            ? 'Try another part of its number, description or customer.'
            : 'Every job with a due date has at least a day to spare.'}
        </EmptyState>
      )}
    </>
  );
}
