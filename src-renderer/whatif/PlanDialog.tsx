import { Button } from '@mui/material';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { describeQuality } from '../../src-shared/report/format';
import type { TimeWindow } from '../../src-shared/report/gantt';
import { commonWindow, compareOutcomes, formatValue, LEFT_IDLE } from '../../src-shared/whatif/comparison';
import type { Outcome } from '../../src-shared/whatif/contest';
import type { Change } from '../../src-shared/whatif/schema';
import { Figures } from '../components/Figures';
import { InfoDialog } from '../components/InfoDialog';
import { Note } from '../components/Section';
import { fitted } from '../gantt/time-window';
import { addWhatIf } from './actions';
import { SideGantt } from './SideGantts';

/** A plan that a sweep or an answer came to, and the changes that lead to it. */
export interface FoundPlan extends Outcome {
  name: string;
  changes: Change[];
}

export function PlanDialog({ found, onClose }: { found: FoundPlan; onClose(): void }): ReactElement {
  const { name, changes, plan, leftIdle } = found;
  const comparison = useMemo(() => compareOutcomes([found.name], [found]), [found]);
  const [window, setWindow] = useState<TimeWindow>(() => fitted(commonWindow(comparison)));
  const keep = changes.length > 0 && (
    <Button variant="contained" onClick={() => addWhatIf(name, changes)}>
      Keep as a what-if
    </Button>
  );
  return (
    <InfoDialog title={name} size="lg" action={keep} onClose={onClose}>
      <Figures
        figures={comparison.rows
          .slice(0, 6)
          .map(({ label, unit, values }) => [label, formatValue(comparison, unit, values[0])])}
      />
      <Note>
        {plan ? describeQuality(plan) : 'Not planned'}. {leftIdle ? LEFT_IDLE : plan?.reason}
      </Note>
      <SideGantt side={found} window={window} onWindowChange={setWindow} withLegend />
    </InfoDialog>
  );
}
