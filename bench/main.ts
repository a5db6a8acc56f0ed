// npm run bench [-- ROW...]: prints the table of docs/performance.md.
import { availableParallelism, cpus } from 'node:os';
import { markdownTable, type Row } from './figure.js';
import { claimsFiles } from './rows/claims.js';
import { tenTimesThePaths, tenTimesTheSteps, twoThreads } from './rows/ensembles.js';
import { manuscripts } from './rows/manuscript.js';
import { tenTimesTheModes } from './rows/modes.js';
import { againstPeers } from './rows/peers.js';
import { startUp } from './rows/start-up.js';

const ROWS: Readonly<Record<string, Row>> = {
  energy: () =>
    againstPeers('A step with N = 170', { modes: 170, dt: 0.0025, steps: 20_000, amplitude: 0.5, paths: 12 }),
  steepening: () =>
    againstPeers('A step with N = 5000', { modes: 5000, dt: 4e-4, steps: 2000, amplitude: 0.5, paths: 4 }),
  threads: twoThreads,
  paths: tenTimesThePaths,
  steps: tenTimesTheSteps,
  modes: tenTimesTheModes,
  claims: claimsFiles,
  manuscript: manuscripts,
  'start-up': startUp,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(ROWS, name));
if (unknown !== undefined) {
  console.error(`There is no row "${unknown}". The rows are ${Object.keys(ROWS).join(', ')}.`);
  process.exit(2);
}

const figures = (asked.length > 0 ? asked : Object.keys(ROWS)).flatMap((name) => {
  console.error(`Measuring ${name}...`);
  return ROWS[name]();
});
console.log(
  `${cpus()[0]?.model ?? process.arch}, ${availableParallelism()} cores, Node ${process.version}.\n`,
);
console.log(markdownTable(figures));
