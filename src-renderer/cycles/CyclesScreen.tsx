import Autorenew from '@mui/icons-material/Autorenew';
import { Button } from '@mui/material';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { breakDown } from '../../src-shared/check';
import { machineCycles } from '../../src-shared/report/cycles';
import { formatCount, formatDuration, formatNumber, formatPercent } from '../../src-shared/report/format';
import { EmptyState } from '../components/EmptyState';
import { Figures } from '../components/Figures';
import { Page } from '../components/Page';
import { PickList } from '../components/PickList';
import { Section } from '../components/Section';
import { goTo, useNavigation } from '../store/navigation';
import { useWorkspace } from '../store/workspace';
import { CycleTable } from './CycleTable';
import { SawTooth } from './SawTooth';

export function CyclesScreen(): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const plan = useWorkspace((state) => state.plan);
  const wanted = useNavigation((state) => state.focus.machine);
  const machines = useMemo(() => (plan ? machineCycles(breakDown(scenario, plan)) : []), [scenario, plan]);
  const shown = machines.find(({ machine }) => machine.id === wanted) ?? machines.at(0);
  if (!shown) {
    return (
      <Page title="Cycles" fill>
        <EmptyState
          icon={<Autorenew />}
          title="No machine wears or is maintained"
          next={{ label: 'Go to the machines', run: () => goTo('shop') }}
        >
          Say on the Shop screen how a machine slows down and how long its maintenance takes. The plan then
          chooses when to maintain it.
        </EmptyState>
      </Page>
    );
  }
  const { id } = shown.machine;
  const lost = machines.reduce((sum, each) => sum + each.lostMinutes, 0);
  const maintaining = machines.reduce((sum, each) => sum + each.maintenanceMinutes, 0);
  const worth = machines.some(({ machine }) => machine.maintenance) && (
    <Button onClick={() => goTo('whatif', { section: 'wear' })}>What is planning for wear worth?</Button>
  );
  const settings = (
    <Button size="small" onClick={() => goTo('shop', { machine: id })}>
      Change its wear or maintenance
    </Button>
  );
  return (
    <Page
      title="Cycles"
      description={`The shop loses ${formatDuration(lost)} to wear and spends ${formatDuration(maintaining)} on maintenance.`}
      actions={worth}
      fill
    >
      <PickList
        label="Machines"
        items={machines.map((each) => ({
          id: each.machine.id,
          detail: `${formatCount(each.maintenances, 'maintenance')} · ${formatDuration(each.lostMinutes)} lost`,
        }))}
        selected={id}
        onSelect={(machine) => goTo('cycles', { machine })}
      >
        <Section
          title={id}
          actions={settings}
          description={shown.cycles.length === 0 && 'The plan gives this machine no work.'}
        >
          {shown.cycles.length > 0 && (
            <>
              <Figures
                figures={[
                  ['Maintenances', formatNumber(shown.maintenances)],
                  ['Time in maintenance', formatDuration(shown.maintenanceMinutes)],
                  ['Time lost to wear', formatDuration(shown.lostMinutes)],
                  ['Share of its work', formatPercent(shown.lostMinutes / (shown.workMinutes || 1), 1)],
                ]}
              />
              <SawTooth start={scenario.start} cycles={shown} />
            </>
          )}
        </Section>
        {shown.cycles.length > 0 && <CycleTable key={id} start={scenario.start} cycles={shown.cycles} />}
      </PickList>
    </Page>
  );
}
