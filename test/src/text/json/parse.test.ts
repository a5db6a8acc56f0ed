import { truncateSync } from 'node:fs';
import { dirname } from 'node:path';
import { Type } from '@sinclair/typebox';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { acceptedOrRefused, ENCODINGS, refusal, saved } from '#test/input';
import { parseJson, readJsonFile } from '#text/json/parse';
import { LIMITS } from '#text/limits';

test.each(Object.entries(ENCODINGS))('comments, trailing commas and CRLF are read in %s', (_, encode) => {
  const file = saved({ 'p.json': encode('// é\r\n{\r\n "a": [1, 2,], /* b */\r\n}\r\n') });
  expect(readJsonFile(file).conformingTo(Type.Any())).toEqual({ a: [1, 2] });
});

test.each([
  ['{\n "a": 1\n "b": 2}', 'line 3, column 2: this is not valid JSON at "\\"b\\"": a comma is expected'],
  ['{\n "dt": NaN}', 'line 2, column 8: this is not valid JSON at "NaN"'],
  ['{"length": 2*pi}', 'expressions go in straight double quotes'],
  ['{"file": "C:\\data"}', 'a backslash must be doubled'],
  ['{"a": [1', 'the end of the file: a closing ] is expected'],
  ['{"a": {"b": 1,\n"b": 2}}', 'line 2, column 1: the key "b" is given twice, first on line 1'],
  ['['.repeat(100_000), 'nested deeper than the limit of 64'],
  ['// nothing', 'a value is expected'],
  [' \n', 'the file is empty'],
  [Buffer.from('{"name": "é"}', 'latin1'), 'line 1, column 10: this text is not in UTF-8'],
  [Buffer.from([1, 2, 3, 0, 200]), 'a binary file'],
  [Buffer.from('PK\x03\x04…'), 'a zip archive'],
])('case %# is refused by name', (content, cause) => {
  const file = saved({ 'p.json': content });
  const message = refusal(() => readJsonFile(file));
  expect(message).toContain(file);
  expect(message).toContain(cause);
});

test('a missing file, a folder and a file beyond the limit are refused', () => {
  const file = saved({ 'p.json': '' });
  expect(refusal(() => readJsonFile(`${file}.bak`))).toContain('there is no such file');
  expect(refusal(() => readJsonFile(dirname(file)))).toContain('a folder');
  truncateSync(file, LIMITS.fileBytes + 1);
  expect(refusal(() => readJsonFile(file))).toContain('limit of 64 MiB');
});

test('plain JSON means what it means to JSON.parse', () => {
  fc.assert(
    fc.property(fc.json({ maxDepth: 4 }), (text) => {
      expect(JSON.stringify(parseJson(text, 'p').conformingTo(Type.Any()))).toBe(
        JSON.stringify(JSON.parse(text)),
      );
    }),
  );
});

test('damaged JSON is read or refused, never a crash', () => {
  fc.assert(
    fc.property(fc.json(), fc.nat(30), fc.string({ maxLength: 3 }), (text, at, damage) => {
      acceptedOrRefused(() => parseJson(text.slice(0, at) + damage + text.slice(at + 1), 'p'));
    }),
  );
});

test.each([
  ['.0025', '0.0025'],
  ['-.5', '-0.5'],
  ['5.', '5'],
  ['+1', '1'],
  ['007', '7'],
  ['1d-3', '0.001'],
  ['1.e-3', '0.001'],
  ['1/400', '"1/400"'],
  ['2 * pi', '"2 * pi"'],
  ['True', 'true'],
])('for %s the message says to write %s', (value, rewrite) => {
  for (const text of [`{"dt": ${value}}`, `{"a": [1,\n ${value} // step\n]}`])
    expect(refusal(() => parseJson(text, 'p'))).toContain(`For ${value}, write ${rewrite}.`);
});

test('too many values are refused before any is kept', () => {
  const list = (entry: string) => `[${`${entry},`.repeat(LIMITS.jsonValues)}]`;
  expect(refusal(() => parseJson(`{"initial": {"sin": ${list('0')}}}`, 'p'))).toContain(
    '"initial.sin" has more entries than the limit of 100000',
  );
  expect(refusal(() => parseJson(list('[0, 0, 0, 0, 0]'), 'p'))).toContain('more values than the limit');
});
