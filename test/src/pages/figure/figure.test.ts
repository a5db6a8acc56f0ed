import { crc32, inflateSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { range } from '#arrays';
import { figure, plotCsv, plotSvg } from '#pages';
import { axisOver } from '#pages/figure/axis';
import { penOf } from '#pages/figure/pens';
import type { Curve, Plot } from '#spec/schemas/plot';
import { PLOT } from '#test/sample-run';
import { csv } from '#text/csv';

const STYLES = ['line', 'points', 'line-points', 'dashed', 'faint', 'bars'] as const;
const parsed = (markup: string) => parseHTML(`<html>${markup}</html>`).document;
const texts = (plot: Plot) =>
  [...parsed(plotSvg(plot)).querySelectorAll('text')].map((text) => text.textContent);

/** The points of the first curve, in pixels. */
function drawnPoints(plot: Plot) {
  const path = parsed(plotSvg(plot)).querySelector('g[stroke="#0072b2"] path')!.getAttribute('d')!;
  return [...path.matchAll(/([\d.]+),([\d.]+)/g)].map(([, x, y]) => ({ x: Number(x), y: Number(y) }));
}

test('the picture holds its own legend, axis labels, ticks and marks', () => {
  expect(texts({ ...PLOT, marks: [{ label: 'breaks', x: 30 }] })).toEqual(
    expect.arrayContaining(['measured', 'step', 'error', 'breaks', '5', '100', '0.01']),
  );
});

test('a power law is a straight line on logarithmic axes', () => {
  const [first, middle, last] = drawnPoints(PLOT);
  expect(middle.x).toBeCloseTo((first.x + last.x) / 2, 0);
  expect(middle.y).toBeCloseTo((first.y + last.y) / 2, 0);
  expect(last.y).toBeGreaterThan(first.y);
});

test('points with no place on the axes are counted in the caption, and stay in the CSV', () => {
  const plot = { ...PLOT, curves: [{ label: 'a', x: [1, 2, 3, 4], y: [1, 0, null, 2] }] };
  expect(figure(plot).text).toContain('Not drawn: 2 points');
  expect(plotCsv(plot)).toBe('curve,step,error\na,1,1\na,2,0\na,3,\na,4,2\n');
});

test('any numbers give a picture without NaN', () => {
  const value = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom(0, 1, null));
  const values = fc.array(value, { maxLength: 4 });
  const curve = fc.record(
    {
      label: fc.constantFrom('a', 'b'),
      style: fc.constantFrom(...STYLES),
      x: values,
      y: values,
      low: values,
      high: values,
    },
    { requiredKeys: ['label', 'x', 'y'] },
  );
  const axis = fc.record({ label: fc.constant('t'), log: fc.boolean() });
  const plots = fc.record({
    title: fc.constant('t'),
    x: axis,
    y: axis,
    curves: fc.array(curve, { maxLength: 3 }),
  });
  fc.assert(
    fc.property(plots, (plot) => void expect(plotSvg(plot)).not.toMatch(/NaN|Infinity|undefined/)),
    { numRuns: 150 },
  );
});

test.each([
  [[1e-16, 1], true],
  [[3, 4], true],
  [[1, 1 + 1e-9], false],
  [[0, 0], true],
  [[-5e7, 2e8], false],
])('an axis over %j has several ticks, with labels that differ', (values, log) => {
  const { ticks, label } = axisOver(values, log, 0.05);
  expect(ticks.length).toBeGreaterThanOrEqual(3);
  expect(new Set(ticks.map(label)).size).toBe(ticks.length);
});

test('a long curve is thinned without losing a spike', () => {
  const x = range(20_000);
  const curves = [{ label: 'a', x, y: x.map((j) => (j === 7777 ? 1 : 0)) }];
  const points = drawnPoints({ title: 't', x: { label: 'x' }, y: { label: 'y' }, curves });
  expect(points.length).toBeLessThan(1000);
  expect(new Set(points.map(({ y }) => y)).size).toBe(2);
});

test('curves differ in more than colour', () => {
  const curves: Curve[] = STYLES.slice(0, 4).flatMap((style) =>
    range(3).map((j) => ({ label: style + j, style, x: [], y: [] })),
  );
  const looks = curves.map((curve) => JSON.stringify({ ...penOf(curve, curves), colour: '' }));
  expect(new Set(looks).size).toBe(curves.length);
});

test('a surface is a PNG with its first row at the bottom, and a hole where a value is missing', () => {
  const surface = {
    label: 'height',
    x: [0, 1],
    y: [0, 1],
    z: [
      [0, null],
      [1, 2],
    ],
  };
  const plot = { ...PLOT, curves: [], surface };
  const png = Buffer.from(
    parsed(plotSvg(plot)).querySelector('image')!.getAttribute('href')!.split(',')[1],
    'base64',
  );
  const start = png.indexOf('IDAT');
  const end = start + 4 + png.readUInt32BE(start - 4);
  expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(start, end)));
  expect([...inflateSync(png.subarray(start + 4, end))]).toEqual([0, 65, 128, 0, 1, 0]);
  expect(texts(plot)).toContain('height');
  expect(plotCsv(plot).split('\n').slice(1)).toEqual(['0,0,', '1,1,2', '']);
});

test('the downloads are the SVG and the CSV, embedded or beside the page', () => {
  const addresses = (markup: string) =>
    [...parsed(markup).querySelectorAll('a')].map((a) => a.getAttribute('href')!);
  const embedded = addresses(figure(PLOT).text).map((address) =>
    Buffer.from(address.split(',')[1], 'base64').toString(),
  );
  expect(embedded).toEqual([plotSvg(PLOT), plotCsv(PLOT)]);
  expect(addresses(figure(PLOT, { name: 'a', beside: true }).text)).toEqual(['a.svg', 'a.csv']);
});

test('a spreadsheet reads text in a CSV as text, and numbers as numbers', () => {
  const cells = ['=1+1', ' +a', '-a', '@a', 'a,"b"\nc', -1.5];
  expect(parse(csv([cells]))).toEqual([["'=1+1", "' +a", "'-a", "'@a", 'a,"b"\nc', '-1.5']]);
});
