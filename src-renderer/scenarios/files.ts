/** Files on their way in and out of the app. */
import type { NamedFile } from '../../src-shared/bridge';
import { hasTooManyEntries } from '../../src-shared/model/limits';
import { BACKUP_FORMAT, isBackup, readBackup } from '../../src-shared/storage/backup';
import { decodeJsonText } from '../../src-shared/storage/json-text';
import {
  readScenarioFile,
  SCENARIO_EXTENSION,
  writeScenarioFile,
} from '../../src-shared/storage/scenario-file';
import type { Work } from '../../src-shared/storage/work';
import { restore } from '../backups/restore';
import { host } from '../host';
import { commitTyping } from '../shell/typing';
import { nameOf } from '../store/database';
import { offerJobList, useJobListOffer } from '../store/job-list';
import { createScenario, goToOpenScenario } from '../store/library';
import { useNavigation } from '../store/navigation';
import { notify, notifyError } from '../store/notify';
import { useWorkspace } from '../store/workspace';

const OWN_EXTENSIONS = [SCENARIO_EXTENSION, 'json'];

function parseJson({ name, bytes }: NamedFile): unknown {
  const text = decodeJsonText(bytes);
  // A backup holds many scenarios, and must open however many they are.
  const isOwnBackup = text.slice(0, 100).includes(BACKUP_FORMAT);
  if (!isOwnBackup && hasTooManyEntries(text)) throw new Error(`${name} is too large to open.`);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`${name} is damaged, or is no Shopwright file.`, { cause });
  }
}

async function openOwnFile(file: NamedFile): Promise<void> {
  const data = parseJson(file);
  if (isBackup(data)) return restore(readBackup(data));
  const { work, warnings } = readScenarioFile(data);
  const { scenario, ...rest } = work;
  await createScenario({ ...scenario, name: scenario.name || file.name.replace(/\.\w+$/, '') }, rest);
  goToOpenScenario();
  if (warnings.length > 0) notify(warnings.slice(0, 3).join('\n'));
}

/** Opens a scenario file or restores a backup. Anything else is taken for a job list. */
export function receiveFile(file: NamedFile): void {
  commitTyping();
  if (OWN_EXTENSIONS.some((extension) => file.name.toLowerCase().endsWith(`.${extension}`))) {
    openOwnFile(file).catch((error) => notifyError('The file could not be opened', error));
  } else {
    const startsAfresh =
      useWorkspace.getState().id === null || useNavigation.getState().screen === 'scenarios';
    offerJobList({ file, into: useJobListOffer.getState().offer?.into ?? (startsAfresh ? 'new' : 'open') });
  }
}

export async function chooseFile(): Promise<void> {
  const file = await host.openFile([{ name: 'Scenarios and backups', extensions: OWN_EXTENSIONS }]);
  if (file) receiveFile(file);
}

export async function saveScenarioFile(work: Work): Promise<void> {
  const name = `${nameOf(work)}.${SCENARIO_EXTENSION}`;
  try {
    const saved = await host.saveFile({ name, bytes: new TextEncoder().encode(writeScenarioFile(work)) });
    if (saved) notify(`"${nameOf(work)}" was saved as a file.`);
  } catch (error) {
    notifyError('The file could not be saved', error);
  }
}
