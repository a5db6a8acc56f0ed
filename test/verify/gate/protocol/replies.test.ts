import { expect, test } from 'vitest';
import { replyIn, stateIn, valuesIn } from '#gate/protocol/replies';

const read = (line: string, modes = 2) => stateIn(replyIn(line, 3), modes);
const withState = (state: string) => `{"id": 3, "state": ${state}}`;

test('takes what MATLAB writes for one mode, a missing mean, and extra keys', () => {
  const line = '{"id": 3.0, "error": null, "info": "nan", "state": {"cos": 1.5, "sin": -2, "energy": 4}}';
  expect(read(line, 1)).toEqual({ mean: 0, cos: [1.5], sin: [-2] });
});

test.each([
  ['Starting up, for your info', 'not a JSON object on one line: "Starting up, for your info"'],
  ['{', 'not a JSON object'],
  ['[3]', 'not a JSON object'],
  ['null', 'not a JSON object'],
  ['{"id": 2, "state": {}}', 'the id 2 where 3 was due'],
  ['{"state": {}}', 'no id'],
  ['{"id": null, "error": "singular"}', 'replied with an error: "singular"'],
  ['{"id": 3, "error": {"code": 5}}', '{"code":5}'],
  ['{"id": 3}', 'without a "state"'],
  [withState('null'), 'without a "state"'],
  [withState('{"cos": [1, 2, 3], "sin": [1, 2]}'), 'wrong length: 3 in state.cos, not 2'],
  [withState('{"cos": [1, 2]}'), 'wrong length: 0 in state.sin'],
  [withState('{"cos": [1, NaN], "sin": [1, 2]}'), 'NaN, infinity or null in state.cos[1]'],
  [withState('{"cos": [1, 2], "sin": [-Infinity, -nan]}'), 'NaN, infinity or null in state.sin[0]'],
  [withState('{"cos": [1, 1e999], "sin": [1, 2]}'), 'NaN, infinity or null in state.cos[1]'],
  [withState('{"mean": null, "cos": [1, 2], "sin": [1, 2]}'), 'null in state.mean'],
  [withState('{"cos": [1, "2"], "sin": [1, 2]}'), '"2" in state.cos[1]'],
])('refuses %s', (line, message) => {
  expect(() => read(line)).toThrow(message);
});

test('quotes only the start of a long line', () => {
  expect(() => read('x'.repeat(10_000))).toThrow(/"x{299}…/);
});

test('reads the values of a system by name, and says which are missing', () => {
  const sent = { u: [0, 0], ρ: [1, 1] };
  const readValues = (values: unknown) => valuesIn({ values }, sent, false);
  expect(readValues({ ρ: [[3], [4]], u: [1, 2], m: [] })).toEqual({ u: [1, 2], ρ: [3, 4] });
  expect(() => readValues([1, 2, 3, 4])).toThrow('an array for each of u, ρ');
  expect(() => readValues({ u: [1, 2], rho: [3, 4] })).toThrow('without a "values.ρ" array');
  expect(() => readValues({ u: [1], ρ: [3, 4] })).toThrow('1 in values.u, not 2');
});
