import { installWhatIsMissing, run, runSideBySide } from './tools.mjs';

installWhatIsMissing();
await runSideBySide('lint', 'typecheck', 'build');
for (const script of ['test:unit', 'test:e2e']) run('npm', 'run', script);
