import { Button } from '@mui/material';
import { useEffect, useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { compareOutcomes, prepareComparison } from '../../src-shared/whatif/comparison';
import type { Outcome } from '../../src-shared/whatif/contest';
import { comparePlans } from '../../src-shared/whatif/offers';
import { Note, Section } from '../components/Section';
import { editWithUndo } from '../store/edits';
import { useWorkspace } from '../store/workspace';
import { AffectedJobs } from './AffectedJobs';
import { saveMeetingPage, saveWorkbook } from './exports';
import { MeasureCharts } from './MeasureCharts';
import { MeasureTable } from './MeasureTable';
import { RatesDialog } from './RatesDialog';
import { SideGantts } from './SideGantts';

interface Props {
  /** The base's first, in all three lists. */
  names: string[];
  outcomes: Outcome[];
  changes: string[][];
  isFinal: boolean;
}

/** The base is searched as long as the other sides, so its figures here can beat those on the Plan screen. */
function BetterBase({ base }: { base: Outcome }): ReactElement | null {
  const present = useWorkspace((state) => (state.planIsStale ? null : state.plan));
  const { plan } = base;
  if (!plan || base.leftIdle || comparePlans(plan, present ?? undefined) >= 0) return null;
  const use = (): void =>
    editWithUndo('Use the better plan', 'The base has this plan now.', (_, draft) => (draft.plan = plan));
  return (
    <Note>
      {present
        ? 'The base was planned again too, and does better here than on the Plan screen.'
        : 'The base was planned here too.'}{' '}
      <Button size="small" onClick={use} sx={{ py: 0 }}>
        Use this plan
      </Button>
    </Note>
  );
}

function PreparedComparison({ names, outcomes, changes, isFinal }: Props): ReactElement {
  const rates = useWorkspace((state) => state.extras.rates);
  const [pricing, setPricing] = useState(false);
  const comparison = useMemo(() => compareOutcomes(names, outcomes, rates), [names, outcomes, rates]);
  const actions = (
    <>
      <Button size="small" onClick={() => setPricing(true)}>
        {rates ? 'Change the rates' : 'Add money'}
      </Button>
      <Button size="small" disabled={!isFinal} onClick={() => saveMeetingPage(comparison, changes)}>
        Save as PDF
      </Button>
      <Button size="small" disabled={!isFinal} onClick={() => saveWorkbook(comparison, changes)}>
        Save as workbook
      </Button>
    </>
  );
  return (
    <>
      <Section title="Side by side" actions={actions}>
        <MeasureTable comparison={comparison} />
        <Note>
          “Best found” compares the best plans found in the time, so a longer search could change the
          difference. “Proven” cannot change.
        </Note>
        {isFinal && <BetterBase base={outcomes[0]} />}
        <MeasureCharts comparison={comparison} />
      </Section>
      <AffectedJobs comparison={comparison} />
      <SideGantts comparison={comparison} isFinal={isFinal} />
      {pricing && <RatesDialog onClose={() => setPricing(false)} />}
    </>
  );
}

/** Shows the latest outcomes whose figures are worked out, which for thousands of jobs takes many frames. */
export function ComparisonView({ outcomes, isFinal, ...props }: Props): ReactElement | undefined {
  const [prepared, setPrepared] = useState<Outcome[]>();
  useEffect(() => {
    let isWanted = true;
    void prepareComparison(outcomes).then(() => isWanted && setPrepared(outcomes));
    return () => void (isWanted = false);
  }, [outcomes]);
  return (
    prepared && (
      <PreparedComparison {...props} outcomes={prepared} isFinal={isFinal && prepared === outcomes} />
    )
  );
}
