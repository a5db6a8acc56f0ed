import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forLog } from '#text/log-text';

const pieces = fc.constantFrom(
  ':',
  '::',
  'error',
  '#',
  '##[',
  '##vso[',
  '\n',
  '\r',
  ' ',
  '\t',
  '\x1b',
  '\x85',
  '\u2028',
);
const texts = fc.array(pieces).map((parts) => parts.join(''));

test('no line is left that a runner or a terminal would obey', () => {
  fc.assert(
    fc.property(texts, (text) => {
      expect(forLog(text)).not.toMatch(/^\s*::|##(vso)?\[/m);
      expect(forLog(text).replace(/[\n\t]/g, '')).not.toMatch(/\p{Cc}/u);
    }),
  );
});

test('JSON keeps its meaning, and ordinary text stays', () => {
  fc.assert(fc.property(texts, (text) => JSON.parse(forLog(JSON.stringify(text))) === text));
  expect(forLog('std::vector # [1]')).toBe('std::vector # [1]');
});
