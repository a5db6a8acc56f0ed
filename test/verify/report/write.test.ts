import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '#errors';
import { PAPER } from '#paper';
import { recordedMatrix } from '#report/recorded-matrix';
import { closingText } from '#report/terminal';
import { beginMatrixReport, beginReport, writeMatrixReport, writeReport } from '#report/write';
import { FaultMatrix } from '#spec/schemas/report';
import { scratchFolder } from '#test/folders';
import { failing, MATRIX, passing, PROVENANCE, sampleRun } from '#test/sample-run';

const request = { id: 1, op: 'advance', steps: 2 };
const both = await sampleRun([passing('galerkin/a'), failing('prop-3.1/b', { request })]);
const one = await sampleRun([passing('galerkin/a')], {}, false);
const ONE_STATEMENT = [
  'coverage.json',
  'galerkin.html',
  'galerkin.json',
  'index.html',
  'junit.xml',
  'letter.md',
  'letter.tex',
  'summary.json',
  'summary.md',
];

const contents = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

async function folderWithReport() {
  const folder = scratchFolder();
  await writeReport(folder, both, PAPER);
  return folder;
}

test('a run of one statement leaves nothing of the run before', async () => {
  const folder = await folderWithReport();
  beginReport(folder, PAPER);
  expect(await writeReport(folder, one, PAPER)).toBe(join(folder, 'index.html'));
  expect(readdirSync(folder).sort()).toEqual(ONE_STATEMENT);
  expect(JSON.parse(contents(folder)['summary.json'])).toEqual(one.summary);
});

test('an interrupted run leaves only a page that says so, which the next run replaces', async () => {
  const folder = await folderWithReport();
  beginReport(folder, PAPER);
  expect(contents(folder)).toEqual({ 'index.html': expect.stringContaining('has not finished') });
  expect(() => beginReport(folder, PAPER)).not.toThrow();
});

test('other files stay, even copies of ours', async () => {
  const folder = await folderWithReport();
  const kept = { 'notes.txt': 'mine', 'old.html': contents(folder)['index.html'], 'request-mine.json': '{}' };
  for (const [name, content] of Object.entries(kept)) writeFileSync(join(folder, name), content);
  beginReport(folder, PAPER);
  expect(contents(folder)).toMatchObject(kept);
});

test.each([
  ['index.html', '<h1>wavecheck verify</h1>'],
  ['summary.json', '{"schemaVersion": 1, "statements": []}'],
  ['junit.xml', '<testsuites/>'],
  ['Summary.md', ''],
  ['thm-3.2.json', 'not JSON'],
  ['request-galerkin-a-0123456789ab.json', '{}'],
])('a foreign %s is refused, and nothing is lost', async (name, content) => {
  const folder = await folderWithReport();
  writeFileSync(join(folder, name), content);
  const before = contents(folder);
  expect(() => beginReport(folder, PAPER)).toThrow(InputError);
  await expect(writeReport(folder, one, PAPER)).rejects.toThrow(name);
  expect(contents(folder)).toEqual(before);
});

test('a link or a folder in the way is refused, and so is a file in place of the folder', async () => {
  const [earlier, linked, nested] = [await folderWithReport(), scratchFolder(), scratchFolder()];
  symlinkSync(join(earlier, 'index.html'), join(linked, 'index.html'));
  mkdirSync(join(nested, 'summary.json'));
  for (const folder of [linked, nested, join(earlier, 'index.html')])
    expect(() => beginReport(folder, PAPER)).toThrow(InputError);
});

test('a failing request is saved as one line, under the name that the terminal gives', async () => {
  const folder = await folderWithReport();
  const [, path] = /into the solver: (.*)/.exec(closingText(both, join(folder, 'index.html')))!;
  expect(readFileSync(path, 'utf8')).toBe(`${JSON.stringify(request)}\n`);
});

test('a refuting datum is saved as a problem file, and the next run clears it away', async () => {
  const problem = { endTime: 1, initial: { sin: [0.5] } };
  const run = await sampleRun([failing('thm-2.1/a', { datum: 'a sine', problem })]);
  const folder = scratchFolder();
  const text = closingText(run, await writeReport(folder, run, PAPER));
  expect(text).toContain('datum: a sine');
  expect(JSON.parse(readFileSync(/As a problem file: (.*)/.exec(text)![1], 'utf8'))).toEqual(problem);
  beginReport(folder, PAPER);
  expect(readdirSync(folder)).toEqual(['index.html']);
});

test('a report that departs from its schema is not written', async () => {
  const folder = scratchFolder();
  await expect(
    writeReport(folder, { ...one, summary: { ...one.summary, seconds: NaN } }, PAPER),
  ).rejects.toThrow('schema');
  expect(readdirSync(folder)).toEqual([]);
});

test('verify and faults leave each other’s reports alone', async () => {
  const folder = await folderWithReport();
  const before = contents(folder);
  await writeMatrixReport(folder, MATRIX);
  beginMatrixReport(folder, 'faults');
  expect(contents(folder)).toEqual(before);
  expect(await writeMatrixReport(folder, MATRIX)).toBe(join(folder, 'faults.html'));
  await writeReport(folder, one, PAPER);
  expect(JSON.parse(contents(folder)['faults.json'])).toEqual(MATRIX);
  expect(contents(folder)['index.html']).toMatch(/Not from this run[^]*same\s+folder/);
});

test('a matrix of other code gives way to the shipped one, if there is one', async () => {
  const folder = scratchFolder();
  await writeMatrixReport(folder, MATRIX);
  const shipped = join(folder, 'faults.json');
  expect(recordedMatrix(FaultMatrix, PROVENANCE, shipped, shipped)?.origin).toBe('folder');
  expect(recordedMatrix(FaultMatrix, { ...PROVENANCE, commit: 'other' }, shipped, shipped)?.origin).toBe(
    'package',
  );
  expect(
    recordedMatrix(FaultMatrix, { ...PROVENANCE, version: '9' }, shipped, join(folder, 'absent.json')),
  ).toBeUndefined();
  expect(
    recordedMatrix(FaultMatrix, { ...PROVENANCE, version: '9' }, shipped, join(folder, 'faults.html')),
  ).toBeUndefined();
});
