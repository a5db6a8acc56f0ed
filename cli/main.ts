#!/usr/bin/env node
// Node answers SIGUSR1 by opening its debugger's port. A listener that comes and goes leaves the signal its usual
// effect, which is to end the process. This comes before anything slow is loaded.
process.on('SIGUSR1', () => undefined).removeAllListeners('SIGUSR1');

const { guardOutput } = await import('./output.js');
const { runProgram } = await import('./program.js');

guardOutput();
await runProgram(process.argv.slice(2));
