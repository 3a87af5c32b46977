import { setLocale } from '../src-shared/report/format';
import { backUpChanges, startBackups } from './backups/back-up';
import { offerBackupIfEmpty, reportUnopened } from './backups/offer';
import { host } from './host';
import { receiveFile } from './scenarios/files';
import { listenForCommands } from './shell/commands';
import { commitTyping } from './shell/typing';
import { flush, startAutosave } from './store/autosave';
import { openDatabase, readSummary } from './store/database';
import { goToOpenScenario, lastOpen, openScenario } from './store/library';
import { logError } from './store/log';
import { notifyError } from './store/notify';
import { loadSettings } from './store/settings';

async function reopenLast(): Promise<void> {
  const id = lastOpen.get();
  if (location.search === '?afresh' || !(await readSummary(id))) return;
  await openScenario(id).then(goToOpenScenario, (error) => reportUnopened(id, error));
}

async function finishWork(): Promise<boolean> {
  commitTyping();
  const saved = await flush();
  await backUpChanges();
  return saved;
}

/** Everything that happens before the first screen is drawn. Fails if the database cannot be used. */
export async function startUp(): Promise<void> {
  addEventListener('error', (event) => logError('window', event.error));
  addEventListener('unhandledrejection', (event) => notifyError('That did not work', event.reason));
  setLocale(await host.locale());
  await openDatabase();
  await loadSettings();
  void navigator.storage.persist();
  // Comes before autosave, which then holds a browser's tab open for what was typed.
  addEventListener('beforeunload', commitTyping);
  startAutosave();
  listenForCommands();
  host.beforeClose(finishWork);
  await reopenLast();
  await offerBackupIfEmpty();
  await startBackups();
  host.onFile(receiveFile);
}
