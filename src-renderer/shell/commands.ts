import { COMMANDS, type Command } from '../../src-shared/commands';
import { host } from '../host';
import { chooseFile, saveScenarioFile } from '../scenarios/files';
import { offerJobList } from '../store/job-list';
import { createScenario } from '../store/library';
import { saveLog } from '../store/log';
import { goTo, useNavigation } from '../store/navigation';
import { notifyError } from '../store/notify';
import { startSolving, stopSolving, useSolving } from '../store/solving';
import { emptyScenario, useWorkspace } from '../store/workspace';
import { commitTyping, isTyping } from './typing';

const isOpen = (): boolean => useWorkspace.getState().id !== null;
const isUndoOrRedo = (command: Command): boolean => command === 'undo' || command === 'redo';

/** In a text field, undo first takes back the typing. */
function step(direction: 'undo' | 'redo'): void {
  if (isTyping() && document.queryCommandEnabled(direction)) document.execCommand(direction);
  else useWorkspace.getState()[direction]();
}

function plan(): void {
  if (!isOpen() || useSolving.getState().running) return;
  void startSolving();
  const showsNoPlan = ['scenarios', 'jobs', 'shop', 'help'].includes(useNavigation.getState().screen);
  if (showsNoPlan && useSolving.getState().running) goTo('plan');
}

async function saveFile(): Promise<void> {
  if (isOpen()) await saveScenarioFile(useWorkspace.getState());
}

const ACTIONS: Record<Command, () => unknown> = {
  newScenario: () => createScenario(emptyScenario('New scenario')).then(() => goTo('jobs')),
  openFile: chooseFile,
  importJobs: () => offerJobList({ into: isOpen() ? 'open' : 'new' }),
  saveFile,
  print: () => goTo('print'),
  backups: () => goTo('scenarios', { section: 'backups' }),
  undo: () => step('undo'),
  redo: () => step('redo'),
  plan,
  stop: stopSolving,
  help: () => goTo('help'),
  saveLog,
};

export function runCommand(command: Command): void {
  // A command may use the text in a field, or take the field off the screen.
  if (!isUndoOrRedo(command)) commitTyping();
  (async () => ACTIONS[command]())().catch((error) => notifyError('That did not work', error));
}

function commandFor(event: KeyboardEvent): Command | undefined {
  const key = event.key?.length === 1 ? event.key.toUpperCase() : event.key;
  const held = event.ctrlKey || event.metaKey;
  if (event.altKey || held === /^F\d/.test(key)) return undefined;
  if (event.shiftKey && key !== '.') return key === 'Z' ? 'redo' : undefined;
  return (Object.keys(COMMANDS) as Command[]).find((command) => COMMANDS[command].key === key);
}

/** Keys and menus reach past a dialog, but what lies behind it must not change. */
function runUnlessInDialog(command: Command): void {
  const inDialog = document.querySelector('[aria-modal="true"]') !== null;
  if (!inDialog || command === 'saveLog') runCommand(command);
  else if (isUndoOrRedo(command)) document.execCommand(command);
}

export function listenForCommands(): void {
  host.onCommand(runUnlessInDialog);
  addEventListener('keydown', (event) => {
    const command = event.defaultPrevented ? undefined : commandFor(event);
    if (!command) return;
    event.preventDefault();
    runUnlessInDialog(command);
  });
}
