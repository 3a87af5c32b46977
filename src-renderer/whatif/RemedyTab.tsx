import { Button, Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { breakDown } from '../../src-shared/check';
import { jobTimings } from '../../src-shared/check/lateness';
import { nameList } from '../../src-shared/model/names';
import type { Planned } from '../../src-shared/planning/edit';
import { formatLateness } from '../../src-shared/whatif/comparison';
import { findRemedies } from '../../src-shared/whatif/remedies';
import type { Remedy, RemedyAnswer } from '../../src-shared/whatif/remedies';
import { EmptyState } from '../components/EmptyState';
import { FieldRow } from '../components/fields';
import { Section } from '../components/Section';
import { goTo, useNavigation } from '../store/navigation';
import { JobField } from './pickers';
import { PlanDialog } from './PlanDialog';
import { RunProgress } from './RunProgress';
import { useRun } from './use-run';
import { WithPlan } from './WithPlan';

function Remedies({
  job,
  answer: { remedies, bottleneck },
}: {
  job: string;
  answer: RemedyAnswer;
}): ReactElement {
  const [opened, setOpened] = useState<Remedy>();
  const title = remedies[0]?.works ? `${job} can be on time` : `Nothing that was tried gets ${job} on time`;
  return (
    <Section
      title={title}
      description={`${bottleneck === undefined ? '' : `It spends the longest at ${bottleneck}. `}What works comes first, and of that what harms the fewest.`}
    >
      <Table aria-label="Remedies" sx={{ '& td, & th': { px: 1 } }}>
        <TableHead>
          <TableRow>
            <TableCell>What to do</TableCell>
            <TableCell>{job} is then</TableCell>
            <TableCell colSpan={2}>Other jobs that become late, or later</TableCell>
          </TableRow>
        </TableHead>
        <TableBody>
          {remedies.map((remedy) => (
            <TableRow key={remedy.name}>
              <TableCell component="th" scope="row">
                {remedy.name}
              </TableCell>
              <TableCell sx={{ color: remedy.works ? 'success.main' : 'error.main', fontWeight: 600 }}>
                {remedy.works && 'On time, '}
                {formatLateness(remedy.lateness)}
              </TableCell>
              <TableCell>
                {nameList(
                  remedy.harmed.map((harmed) => harmed.job.id),
                  3,
                ) || 'None'}
              </TableCell>
              <TableCell align="right">
                <Button size="small" onClick={() => setOpened(remedy)}>
                  See the plan
                </Button>
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
      {opened && <PlanDialog found={opened} onClose={() => setOpened(undefined)} />}
    </Section>
  );
}

function RemedyView({ scenario, plan }: Planned): ReactElement {
  const wanted = useNavigation((state) => state.focus.job);
  const late = useMemo(
    () => jobTimings(breakDown(scenario, plan)).filter(({ punctuality }) => punctuality === 'late'),
    [scenario, plan],
  );
  const chosen = late.find(({ job }) => job.id === wanted) ?? late.at(0);
  const id = chosen?.job.id;
  const run = useRun<RemedyAnswer>(
    'remedy',
    useMemo(() => [scenario, plan, id], [scenario, plan, id]),
  );
  if (!chosen || id === undefined)
    return (
      <EmptyState title="No job is late">
        When one is, come here to find out what would get it on time.
      </EmptyState>
    );
  return (
    <>
      <Section
        title="What would get this job on time?"
        description={`${id} is ${formatLateness(chosen.lateness)}. Shopwright tries overtime on its bottleneck, another machine and a higher priority.`}
      >
        <FieldRow>
          <JobField
            label="Late job"
            jobs={late.map(({ job }) => job)}
            value={id}
            onChange={(job) => goTo('whatif', { section: 'remedy', job: job.id })}
          />
          <Button
            variant="contained"
            disabled={run.phase === 'running'}
            onClick={() => run.start((options) => findRemedies(scenario, plan, id, options))}
          >
            Find out
          </Button>
        </FieldRow>
        <RunProgress run={run} />
      </Section>
      {run.result && <Remedies job={id} answer={run.result} />}
    </>
  );
}

export function RemedyTab(): ReactElement {
  return <WithPlan view={RemedyView} />;
}
