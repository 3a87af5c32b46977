#!/usr/bin/env node
import { failToPrint } from './output';
import { run } from './program';

process.stdout.on('error', failToPrint);

// Setting the code, and not exiting, lets a large result drain into its pipe.
void run(process.argv.slice(2)).then((status) => (process.exitCode = status));
