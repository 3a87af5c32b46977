import CategoryOutlined from '@mui/icons-material/CategoryOutlined';
import { Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { setField } from '../../src-shared/model/plain-data';
import type { Family, Scenario } from '../../src-shared/model/scenario';
import { formatNumber } from '../../src-shared/report/format';
import { familyNames, freeName } from '../../src-shared/shop/places';
import { replaceFamily } from '../../src-shared/shop/references';
import { EmptyState } from '../components/EmptyState';
import { DurationField, NameField, NumberField, SwitchField } from '../components/fields';
import { AddButton, RemoveButton } from '../components/list-buttons';
import { usePaging } from '../components/paging';
import { Section } from '../components/Section';
import { editShop, editWithUndo } from '../store/edits';
import { useWorkspace } from '../store/workspace';
import { ChangeoverMatrix } from './ChangeoverMatrix';
import { rename } from './edits';
import { EffectChart, WithChart } from './EffectChart';

function setFamily(id: string, key: 'setup' | 'setupGrowth', value: number | undefined): void {
  editShop(`Change ${id}`, (scenario) => {
    // Listing them all keeps each in its row.
    const listed = new Map(scenario.families?.map((family) => [family.id, family]));
    scenario.families = familyNames(scenario).map((name) => listed.get(name) ?? { id: name });
    for (const family of scenario.families) if (family.id === id) setField(family, key, value);
  });
}

function jobCounts({ jobs }: Scenario): Map<string | undefined, number> {
  const counts = new Map<string | undefined, number>();
  for (const job of jobs) {
    for (const family of new Set(job.steps.map((step) => step.family ?? job.family)))
      counts.set(family, (counts.get(family) ?? 0) + 1);
  }
  return counts;
}

function FamilyTable({
  scenario,
  names,
  onAdd,
}: {
  scenario: Scenario;
  names: string[];
  onAdd(): void;
}): ReactElement {
  const [growing, setGrowing] = useState(scenario.families?.some((family) => family.setupGrowth) ?? false);
  const counts = useMemo(() => jobCounts(scenario), [scenario]);
  const { shown, pager } = usePaging(names, 12, 'families');
  const families = shown.map((id): Family => scenario.families?.find((family) => family.id === id) ?? { id });
  const points = families.map(({ id, setup = 0 }) => ({ x: id, y: setup }));
  return (
    <Section
      title="Families"
      description="Jobs of one family, such as a colour or a material, follow each other without a changeover."
      actions={<AddButton label="Add a family" onClick={onAdd} />}
    >
      <WithChart
        chart={
          points.some(({ y }) => y > 0) && (
            <EffectChart bars unit="min" points={points} caption="The time to change over to each family" />
          )
        }
      >
        <Table
          aria-label="Families"
          sx={{ width: 'auto', alignSelf: 'flex-start', '& td, & th': { border: 0, pl: 0, py: 0.5 } }}
        >
          <TableHead>
            <TableRow>
              <TableCell>Family</TableCell>
              <TableCell>Changing to it takes</TableCell>
              {growing && <TableCell>More for each hour later</TableCell>}
              <TableCell colSpan={2}>Jobs</TableCell>
            </TableRow>
          </TableHead>
          <TableBody>
            {families.map(({ id, setup, setupGrowth }, at) => (
              <TableRow key={at}>
                <TableCell>
                  <NameField
                    label={`Name of ${id}`}
                    hideLabel
                    required
                    value={id}
                    taken={names}
                    onChange={(name = id) => rename('family', id, name)}
                  />
                </TableCell>
                <TableCell>
                  <DurationField
                    label={`Changeover to ${id}`}
                    hideLabel
                    width={150}
                    placeholder="No time"
                    value={setup}
                    onChange={(time) => setFamily(id, 'setup', time)}
                  />
                </TableCell>
                {growing && (
                  <TableCell>
                    <NumberField
                      label={`Growth of the changeover to ${id}`}
                      hideLabel
                      width={150}
                      unit="min"
                      placeholder="0"
                      above={-60}
                      value={setupGrowth && setupGrowth * 60}
                      onChange={(minutes) => setFamily(id, 'setupGrowth', minutes ? minutes / 60 : undefined)}
                    />
                  </TableCell>
                )}
                <TableCell>{formatNumber(counts.get(id) ?? 0)}</TableCell>
                <TableCell>
                  <RemoveButton
                    label={`Delete ${id}`}
                    onClick={() =>
                      editWithUndo(`Delete ${id}`, `${id} was deleted. Its jobs have no family.`, (draft) =>
                        replaceFamily(draft, id, undefined),
                      )
                    }
                  />
                </TableCell>
              </TableRow>
            ))}
          </TableBody>
        </Table>
        {pager}
        {!growing && (
          <SwitchField
            label="Changeovers take longer the later they start"
            value={growing}
            onChange={setGrowing}
          />
        )}
      </WithChart>
    </Section>
  );
}

export function FamiliesTab(): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const names = useMemo(() => familyNames(scenario), [scenario]);
  const add = (): void =>
    editShop('Add a family', (draft) => {
      (draft.families ??= []).push({ id: freeName('Family 1', names) });
    });
  if (names.length === 0) {
    return (
      <EmptyState
        icon={<CategoryOutlined />}
        title="There are no families"
        next={{ label: 'Add a family', run: add }}
      >
        If changing a colour, material or tool set takes time, give the jobs a family on the Jobs screen, or
        import a column of them.
      </EmptyState>
    );
  }
  return (
    <>
      <FamilyTable scenario={scenario} names={names} onAdd={add} />
      <ChangeoverMatrix scenario={scenario} names={names} />
    </>
  );
}
