// Compares the coverage list with the paper's TeX source: node scripts/compare-coverage.js PAPER.tex
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { buildIfStale } from './build.js';

await buildIfStale();
const { COVERAGE } = await import('../dist/spec/coverage.js');
const { STATEMENTS } = await import('../dist/spec/statements/index.js');

const DISPLAY =
  /\\begin\{(?<name>(?:align|equation|gather|multline|eqnarray)\*?)\}.*?\\end\{\k<name>\}|(?<!\\)\\\[.*?\\\]|\$\$.*?\$\$/gs;

const labelsIn = (text) => [...text.matchAll(/\\label\{(.*?)\}/g)].map(([, label]) => label);
const described = (number, label) => `${number ?? 'no number'}, ${label ?? 'no label'}`;

/** In this paper a display has as many numbers as labels, or one if it is numbered and has no label. */
function displaysOf(text, section) {
  let count = 0;
  return [...text.matchAll(DISPLAY)].flatMap(({ 0: display, groups: { name } }) => {
    const isNumbered = name !== undefined && !name.endsWith('*');
    const labels = labelsIn(display);
    return (labels.length > 0 ? labels : [undefined]).map((label) =>
      described(isNumbered ? `(${section}.${++count})` : undefined, label),
    );
  });
}

const sections = readFileSync(process.argv[2], 'utf8').split(/^\\section[[{]/m);
const displays = [2, 3].flatMap((section) => displaysOf(sections[section], section));
const listed = COVERAGE.map(({ place, label }) => described(/^\(\d\.\d+\)$/.exec(place)?.[0], label));
assert.deepEqual(listed, displays);

const known = [...COVERAGE, ...STATEMENTS].map(({ label }) => label);
const missing = labelsIn(sections[2] + sections[3]).filter(
  (label) => !/^(sub)?sec/.test(label) && !known.includes(label),
);
assert.deepEqual(missing, []);

console.log(`All ${displays.length} displayed equations of Sections 2 and 3 are listed, in order.`);
