import { Button } from '@mui/material';
import type { ComponentType, ReactElement } from 'react';
import { isPlanned } from '../../src-shared/model/plan';
import type { Planned } from '../../src-shared/planning/edit';
import { EmptyState } from '../components/EmptyState';
import { startSolving, useSolving } from '../store/solving';
import { useWorkspace } from '../store/workspace';

/** Shows a view whose question is asked of the present plan, once there is one that holds still. */
export function WithPlan({ view: View }: { view: ComponentType<Planned> }): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const plan = useWorkspace((state) => (state.planIsStale ? null : state.plan));
  const running = useSolving((state) => state.running);
  if (plan && isPlanned(plan) && !running) return <View scenario={scenario} plan={plan} />;
  const button = (
    <Button variant="contained" loading={running} onClick={() => void startSolving()}>
      Make a plan
    </Button>
  );
  return (
    <EmptyState title="This question needs an up-to-date plan" actions={button}>
      {plan?.reason ?? 'The answer is measured against the plan that the shop works to.'}
    </EmptyState>
  );
}
