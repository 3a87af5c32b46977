import CategoryOutlined from '@mui/icons-material/CategoryOutlined';
import { Button } from '@mui/material';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { breakDown } from '../../src-shared/check';
import { formatCount, formatDuration, formatNumber } from '../../src-shared/report/format';
import { colouring } from '../../src-shared/report/gantt/colours';
import { machineGroups } from '../../src-shared/report/groups';
import { EmptyState } from '../components/EmptyState';
import { Figures } from '../components/Figures';
import { Page } from '../components/Page';
import { PickList } from '../components/PickList';
import { Section } from '../components/Section';
import { goTo, useNavigation } from '../store/navigation';
import { useWorkspace } from '../store/workspace';
import { RunStrip, RunTable } from './Runs';

export function GroupsScreen(): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const plan = useWorkspace((state) => state.plan);
  const wanted = useNavigation((state) => state.focus.machine);
  const machines = useMemo(() => (plan ? machineGroups(breakDown(scenario, plan)) : []), [scenario, plan]);
  const colours = useMemo(
    () => new Map(colouring(scenario, 'family').swatches.map(({ label, fill }) => [label, fill])),
    [scenario],
  );
  const shown = machines.find(({ machine }) => machine.id === wanted) ?? machines.at(0);
  const toFamilies = (): void => goTo('shop', { section: 'families' });
  if (!shown) {
    return (
      <Page title="Groups" fill>
        <EmptyState
          icon={<CategoryOutlined />}
          title="No job has a family"
          next={{ label: 'Go to the jobs', run: () => goTo('jobs') }}
        >
          Give jobs a family, such as their colour or material, and say on the Shop screen how long a
          changeover takes. The plan then groups them.
        </EmptyState>
      </Page>
    );
  }
  const { id } = shown.machine;
  const changeovers = machines.reduce((sum, each) => sum + each.changeovers, 0);
  const minutes = machines.reduce((sum, each) => sum + each.changeoverMinutes, 0);
  const runs = { start: scenario.start, runs: shown.runs, colours };
  const settings = (
    <Button size="small" onClick={toFamilies}>
      Change the changeover times
    </Button>
  );
  return (
    <Page
      title="Groups"
      description={`The shop spends ${formatDuration(minutes)} on ${formatCount(changeovers, 'changeover')} between families.`}
      fill
    >
      <PickList
        label="Machines"
        items={machines.map((each) => ({
          id: each.machine.id,
          detail: `${formatCount(each.changeovers, 'changeover')} · ${formatDuration(each.changeoverMinutes)}`,
        }))}
        selected={id}
        onSelect={(machine) => goTo('groups', { machine })}
      >
        <Section title={id} actions={settings}>
          <Figures
            figures={[
              ['Families', formatNumber(shown.families)],
              ['Runs', formatNumber(shown.runs.length)],
              ['Changeovers', formatNumber(shown.changeovers)],
              ['Time in changeovers', formatDuration(shown.changeoverMinutes)],
            ]}
          />
          <RunStrip {...runs} />
        </Section>
        <RunTable key={id} {...runs} />
      </PickList>
    </Page>
  );
}
