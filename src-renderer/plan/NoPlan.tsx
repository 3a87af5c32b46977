import ReportProblemOutlined from '@mui/icons-material/ReportProblemOutlined';
import ViewTimelineOutlined from '@mui/icons-material/ViewTimelineOutlined';
import { Button, CircularProgress, Link, Typography } from '@mui/material';
import { useMemo, type ReactElement } from 'react';
import type { Plan } from '../../src-shared/model/plan';
import type { Scenario } from '../../src-shared/model/scenario';
import { hasWorkLeft } from '../../src-shared/model/steps';
import { readScenario } from '../../src-shared/model/validate';
import type { Planned } from '../../src-shared/planning/edit';
import { withoutPins } from '../../src-shared/planning/pins';
import { describeQuality, formatCount } from '../../src-shared/report/format';
import { EmptyState } from '../components/EmptyState';
import { runCommand } from '../shell/commands';
import { goTo } from '../store/navigation';
import { solveSeconds, startSolving, useSolving } from '../store/solving';
import { useWorkspace } from '../store/workspace';

const FAULTS_SHOWN = 5;

function NothingToPlan({ scenario }: { scenario: Scenario }): ReactElement {
  const actions = (
    <>
      <Button variant="contained" onClick={() => runCommand('importJobs')}>
        Import a job list
      </Button>
      <Button onClick={() => goTo('jobs')}>Enter jobs</Button>
    </>
  );
  return (
    <EmptyState
      icon={<ViewTimelineOutlined />}
      title={scenario.jobs.length > 0 ? 'Every job is finished' : 'There are no jobs to plan'}
      actions={actions}
    >
      Drop a job list on this window, or type the jobs in.
    </EmptyState>
  );
}

function planWithoutPins(): void {
  const { scenario, edit } = useWorkspace.getState();
  edit('Unpin everything', (draft) => (draft.scenario = withoutPins(scenario)));
  runCommand('plan');
}

function Unplannable({ scenario, plan }: Planned): ReactElement {
  const hasPins = scenario.jobs.some(({ steps }) => steps.some(({ pin }) => pin));
  const actions = (
    <>
      {plan.status === 'unknown' && (
        <Button
          variant="contained"
          onClick={() => void startSolving({ seconds: Math.max(60, 3 * solveSeconds.get()) })}
        >
          Search for longer
        </Button>
      )}
      {hasPins && <Button onClick={planWithoutPins}>Plan without pins</Button>}
      <Button onClick={() => goTo('jobs')}>Go to the jobs</Button>
      <Button onClick={() => goTo('shop')}>Go to the shop</Button>
      <Button onClick={() => runCommand('undo')}>Undo</Button>
    </>
  );
  return (
    <EmptyState
      icon={<ReportProblemOutlined color="warning" />}
      title={describeQuality(plan)}
      actions={actions}
    >
      <Typography role="alert" sx={{ color: 'text.primary', whiteSpace: 'pre-line' }}>
        {plan.reason ?? 'The search ended before it found a plan that keeps every rule.'}
      </Typography>
    </EmptyState>
  );
}

function NotYetPlanned({ scenario }: { scenario: Scenario }): ReactElement {
  const { errors } = useMemo(() => readScenario(scenario), [scenario]);
  if (errors.length > 0) {
    return (
      <EmptyState
        icon={<ReportProblemOutlined color="warning" />}
        title={`${formatCount(errors.length, 'thing')} to correct before planning`}
      >
        <ul style={{ textAlign: 'left' }}>
          {errors.slice(0, FAULTS_SHOWN).map(({ message }, index) => (
            <li key={index}>{message}</li>
          ))}
        </ul>
        <Link component="button" onClick={() => useSolving.setState({ faults: errors })}>
          Show where to correct them
        </Link>
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={<ViewTimelineOutlined />}
      title="There is no plan yet"
      next={{ label: 'Make a plan', run: () => runCommand('plan') }}
    >
      {formatCount(scenario.jobs.filter(hasWorkLeft).length, 'job')} for{' '}
      {formatCount(scenario.machines.length, 'machine')}. A first plan appears at once, and improves while you
      watch.
    </EmptyState>
  );
}

/** Why there is no board to show, and what to do about it. `refusal` is an up-to-date plan that books nothing. */
export function NoPlan({
  scenario,
  refusal,
}: {
  scenario: Scenario;
  refusal: Plan | undefined;
}): ReactElement {
  const running = useSolving((state) => state.running);
  if (!scenario.jobs.some(hasWorkLeft)) return <NothingToPlan scenario={scenario} />;
  if (running) {
    return (
      <EmptyState icon={<CircularProgress aria-label="Looking for a first plan" />} title="Planning">
        The first plan appears here as soon as it is found.
      </EmptyState>
    );
  }
  return refusal ? <Unplannable scenario={scenario} plan={refusal} /> : <NotYetPlanned scenario={scenario} />;
}
