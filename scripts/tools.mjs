// Runs before anything is installed, so it uses Node alone.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

// On Windows, npm is a batch file.
const optionsFor = (command) => ({
  stdio: 'inherit',
  shell: process.platform === 'win32' && command === 'npm',
});

/** Runs a command, and ends this script if it fails. */
export function run(command, ...args) {
  const { status, error } = spawnSync(command, args, optionsFor(command));
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs npm scripts at once and to their ends, and then ends this script if one has failed. */
export async function runSideBySide(...scripts) {
  const ends = scripts.map((script) => once(spawn('npm', ['run', script], optionsFor('npm')), 'exit'));
  if ((await Promise.all(ends)).some(([status]) => status !== 0)) process.exit(1);
}

export function installWhatIsMissing() {
  const { dependencies, devDependencies } = readJson('package.json');
  const { packages } = readJson('package-lock.json');
  const isInstalled = (name) => {
    const folder = `node_modules/${name}`;
    return (
      existsSync(`${folder}/package.json`) &&
      readJson(`${folder}/package.json`).version === packages[folder]?.version
    );
  };
  // npm writes this file last, so an install that was cut short lacks it.
  const finished = existsSync('node_modules/.package-lock.json');
  if (finished && Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  console.log('Installing the dependencies…');
  run('npm', 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error');
}
