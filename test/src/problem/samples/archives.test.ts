import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import AdmZip from 'adm-zip';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSamples } from '#problem/samples/sample-file';
import { acceptedOrRefused, refusal } from '#test/input';
import { LIMITS } from '#text/limits';

const read = (bytes: Buffer) => parseSamples(bytes, 'u0', () => {});
const fixture = (name: string) => readFileSync(`fixtures/samples/${name}`);
const FAST = { level: 1 };

test.each(['numpy-x-u.npz', 'octave-v6.mat', 'octave-v7.mat', 'r-columns.csv.gz', 'octave-x-u.txt'])(
  '%s, damaged or cut, is read or refused, never a crash',
  (name) => {
    const whole = fixture(name);
    const index = fc.nat(whole.length - 1);
    fc.assert(
      fc.property(index, fc.nat(255), index, (at, byte, end) => {
        for (const bytes of [Buffer.from(whole).fill(byte, at, at + 1), whole.subarray(0, end)])
          expect(acceptedOrRefused(() => read(bytes))?.u.length ?? 16).toBe(16);
      }),
    );
  },
);

test('no compressed file gets round the limit on size', () => {
  const half = Buffer.alloc(LIMITS.fileBytes / 2 + 8);
  const [gzipped, deflated] = [gzipSync(half, FAST), deflateSync(half, FAST)];
  const element = Buffer.concat([Buffer.from(Uint32Array.of(15, deflated.length).buffer), deflated]);
  const npz = new AdmZip(fixture('numpy-choose.npz'));
  npz.getEntries()[0].header.size = LIMITS.fileBytes + 1;
  for (const bytes of [
    Buffer.concat([gzipped, gzipped]),
    Buffer.concat([fixture('octave-v7.mat'), element, element]),
    npz.toBuffer(),
  ])
    expect(refusal(() => read(bytes))).toContain('unpacked, the file is larger than the limit of 64 MiB');
});

test('a zip archive without arrays, and version 7.3 of .mat, are named', () => {
  const workbook = new AdmZip();
  workbook.addFile('xl/workbook.xml', Buffer.from('<workbook/>'));
  expect(refusal(() => read(workbook.toBuffer()))).toContain('such as .xlsx');
  expect(refusal(() => read(Buffer.from('MATLAB 7.3 MAT-file')))).toContain('Save it with -v7');
});

test('a period saved beside u is not passed over', () => {
  const text =
    '# name: L\n# type: scalar\n40\n\n# name: u\n# type: matrix\n# rows: 1\n# columns: 3\n 1 3 2\n';
  expect(refusal(() => read(Buffer.from(text)))).toContain('the variable "L" may give the period');
  expect(refusal(() => read(Buffer.from(text.replace('L', 'dx'))))).toContain('State "length"');
  expect(parseSamples(Buffer.from(text), 'u0', () => {}, { length: 40 }).u).toEqual([1, 3, 2]);
});
