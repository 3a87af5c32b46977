// Loaded into a solver, which then fills its heap as soon as it has a plan. Only the first of all solvers gets to
// report one, and also writes it to the file that FIRST_PLAN names.
const { writeFileSync } = process.getBuiltinModule('node:fs');
const port = process.parentPort ?? process.getBuiltinModule('node:worker_threads').parentPort;

function fillHeap() {
  for (const hoard = []; ;) hoard.push(new Array(10_000).fill(0.5));
}

if (port) {
  const send = port.postMessage.bind(port);
  port.postMessage = (message) => {
    if (message.type !== 'plan') return send(message);
    port.postMessage = () => undefined;
    setTimeout(fillHeap, 100);
    try {
      writeFileSync(process.env.FIRST_PLAN, JSON.stringify(message.plan), { flag: 'wx' });
      send(message);
    } catch {
      // Another solver was first.
    }
  };
}
