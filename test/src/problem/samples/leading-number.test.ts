import { describe, expect, test } from 'vitest';
import { range } from '#arrays';
import { parseSamples } from '#problem/samples/sample-file';
import { acceptedOrRefused } from '#test/input';

const { PI, sin, cos, exp, cosh, abs, max } = Math;

const WAVES: Record<string, (x: number) => number> = {
  profile: (x) => 0.4 * sin(x) + 0.2 * sin(2 * x) - 0.1 * sin(3 * x),
  cosine: cos,
  'flat zero': (x) => 1 - cos(x),
  shifted: (x) => 0.7 * cos(3 * x + 0.4),
  'solitary wave': (x) => 1 / cosh(12 * (x - PI)),
  gaussian: (x) => exp(-9 * (x - PI) ** 2),
  peakon: (x) => cosh(x - PI) / cosh(PI),
  'corner at zero': (x) => abs(sin(x / 2)),
  ramp: (x) => x / 7,
  bump: (x) => max(0, 1 - (x - PI) ** 2) ** 2,
};

const python = (value: number) => (Number.isInteger(value) ? value.toFixed(1) : String(value));
const significant = (digits: number) => (value: number) => String(Number(value.toPrecision(digits)));

/** The line on top, and how a row is written. */
const WRITERS: Record<string, [string[], (x: number, u: number) => string]> = {
  'pandas, a series': [['0'], (_, u) => python(u)],
  'pandas, six decimals': [['0'], (_, u) => u.toFixed(6)],
  'pandas, a frame': [['0,1'], (x, u) => `${python(x)},${python(u)}`],
  R: [[], (_, u) => significant(15)(u)],
  '%g': [[], (_, u) => significant(6)(u)],
  '%g with x': [[], (x, u) => [x, u].map(significant(6)).join(' ')],
  JavaScript: [[], (_, u) => String(u)],
};

describe.each(Object.entries(WRITERS))('%s', (_, [top, row]) => {
  test.each(Object.entries(WAVES))('%s keeps its samples; only coarse ones may be refused', (_, u) => {
    for (const steps of [8, 16, 33, 100, 512]) {
      for (const count of [steps, steps + 1]) {
        const rows = range(count).map((j) => row((2 * PI * j) / steps, u((2 * PI * j) / steps)));
        const read = () => parseSamples(Buffer.from([...top, ...rows].join('\n')), 'u0', () => {}).u.length;
        expect(steps > 16 ? read() : (acceptedOrRefused(read) ?? count)).toBe(count);
      }
    }
  });
});

test('the header 0,1 is no sample where its 0 continues the grid', () => {
  const rows = range(32)
    .map((j) => ((j + 1) * PI) / 16)
    .map((x) => `${x},${WAVES.profile(x)}`);
  expect(parseSamples(Buffer.from(['0,1', ...rows].join('\n')), 'u0', () => {}).x).toHaveLength(32);
});

test("pandas' 0 is not taken for a sample where it continues the wave", () => {
  const text = ['0', ...range(32).map((j) => python(sin(((j + 1) * PI) / 16)))].join('\n');
  expect(() => parseSamples(Buffer.from(text), 'u0', () => {})).toThrow('"skip": 1');
});
