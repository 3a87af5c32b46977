import { join } from 'node:path';
import { app, dialog } from 'electron';
import { logLine } from '../src-shared/log-line';
import { serveBackups, serveLocale, serveLog } from './desktop/data';
import { serveFileDialogs } from './desktop/file-dialogs';
import { filesIn, handOver, serveHandedFiles } from './desktop/handed-files';
import { createLine } from './desktop/line';
import { lockDown, lockSession } from './desktop/lock-down';
import { installMenu } from './desktop/menu';
import { servePrinting } from './desktop/printing';
import { registerScheme, serveApp } from './desktop/protocol';
import { serveSolvers } from './desktop/solvers';
import { createWindow, saveBeforeClosing } from './desktop/window';
import { logFile } from './disk/log-file';

async function start(): Promise<void> {
  const log = logFile(join(app.getPath('userData'), 'shopwright.log'));
  process.on('uncaughtException', (error) => log.add(logLine('main process', error)));
  registerScheme();
  lockDown();
  handOver(filesIn(process.argv, process.cwd()));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    handOver([path]);
  });

  await app.whenReady();
  lockSession();
  serveApp(join(__dirname, '../renderer'));
  const window = createWindow(log);
  const line = createLine(window);
  serveSolvers(line, log);
  serveFileDialogs(line);
  serveHandedFiles(line);
  servePrinting(line);
  serveBackups(line);
  serveLog(line, log);
  serveLocale(line);
  saveBeforeClosing(line);
  installMenu(line);
  log.add(`started ${app.getVersion()} on Electron ${process.versions.electron}, ${process.platform}`);

  window.on('closed', () => app.quit());
  app.on('second-instance', (_event, argv, folder) => {
    if (window.isMinimized()) window.restore();
    window.show();
    window.focus();
    handOver(filesIn(argv, folder));
  });
}

/** Without a window, the process would linger and turn every later start away. */
function giveUp(error: Error): void {
  dialog.showErrorBox('Shopwright could not start', error.message);
  app.exit(1);
}

if (app.requestSingleInstanceLock()) start().catch(giveUp);
else app.quit();
