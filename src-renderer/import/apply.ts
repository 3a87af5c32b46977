/** Takes a finished reading into the app, in one write or one step of undo. */
import { remember } from '../../src-shared/import/recall';
import { describeTotals, describeUpdate } from '../../src-shared/report/import-summary';
import { editWithUndo } from '../store/edits';
import { createScenario } from '../store/library';
import { goTo } from '../store/navigation';
import { notify } from '../store/notify';
import { useWorkspace } from '../store/workspace';
import type { Reading } from './messages';
import { importMemory } from './use-reading';

function rememberChoices({ sheets: [sheet], mapping }: Reading): void {
  if (sheet) importMemory.set(remember(importMemory.get(), sheet.signature, mapping));
}

export async function startScenario(reading: Reading, fileName: string): Promise<void> {
  const { scenario, totals, unconfirmedMachines } = reading.result;
  if (!scenario) return;
  await createScenario(
    { ...scenario, name: scenario.name ?? fileName.replace(/\.\w+$/, '') },
    { extras: { unconfirmedMachines } },
  );
  rememberChoices(reading);
  goTo('jobs');
  notify(`Imported ${describeTotals(totals)}.`);
}

export function updateOpenScenario(reading: Reading): void {
  const { update, result } = reading;
  if (!update) return;
  const added = update.addedMachines.filter((id) => result.unconfirmedMachines.includes(id));
  const hadJobs = useWorkspace.getState().scenario.jobs.length > 0;
  editWithUndo(
    'Import',
    hadJobs ? `Updated: ${describeUpdate(update)}.` : `Imported ${describeTotals(result.totals)}.`,
    (_, draft) => {
      draft.scenario = update.scenario;
      if (added.length > 0) (draft.extras.unconfirmedMachines ??= []).push(...added);
    },
  );
  rememberChoices(reading);
  goTo('jobs');
}
