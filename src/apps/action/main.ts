import { run } from './run.js';

await run();
// A stalled upload leaves its request open, which would keep the process alive for good.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit();
