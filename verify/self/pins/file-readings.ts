// Pins a written file. For a page, that is the numbers in its text, and the data and coordinates of its plots.
import { inflateSync } from 'node:zlib';
import { VERSION } from '#package';
import type { Readings } from '#spec/schemas/baseline';
import { npyContent } from '../references/written-forms.js';
import { alike, printed } from './readings.js';

export function fileReadings(name: string, bytes: Buffer): Readings {
  if (name.endsWith('.npy')) {
    const { header, values } = npyContent(bytes);
    return { [name]: alike(values), [`${name}: header`]: printed(header) };
  }
  const text = bytes.toString().replaceAll(VERSION, '').replaceAll(process.versions.node, '');
  return name.endsWith('.html') ? pageReadings(text) : { [name]: printed(text) };
}

function pageReadings(page: string): Readings {
  const body = page.slice(page.indexOf('<body>'));
  const readings: Readings = { 'the page': printed(wordsOf(body.replace(/<svg.*?<\/svg>/gs, ''))) };
  for (const [j, [figure]] of [...body.matchAll(/<figure>.*?<\/figure>/gs)].entries()) {
    const [csv] = embedded(figure, 'text/csv');
    const [svg] = /<svg.*<\/svg>/s.exec(figure) ?? [''];
    const places = [...svg.matchAll(/ (?:d|c?[xy][12]?|transform)="([^"]*)"/g)].map(([, place]) => place);
    readings[`plot ${j + 1}: numbers`] = printed(csv.toString());
    readings[`plot ${j + 1}: labels`] = printed(wordsOf(svg));
    // Places are rounded to a fraction of a pixel, and colours to a palette, so round-off may move each by one step.
    readings[`plot ${j + 1}: ink`] = alike(places, 1e-3);
    for (const png of embedded(svg, 'image/png'))
      readings[`plot ${j + 1}: colours`] = alike(
        [...inflateSync(png.subarray(png.indexOf('IDAT') + 4))],
        1e-2,
      );
  }
  return readings;
}

function embedded(markup: string, type: string): Buffer[] {
  const addresses = markup.matchAll(new RegExp(`data:${type};[^,]*,([^"]*)`, 'g'));
  return [...addresses].map(([, data]) => Buffer.from(data, 'base64'));
}

/** With 2.5 × 10⁻⁷ as 2.5e-7. */
function wordsOf(markup: string): string {
  return markup
    .replace(/<style.*?<\/style>|<[^>]*>/gs, ' ')
    .replace(/\s×\s10(?=[⁻⁰¹²³⁴-⁹])/g, 'e')
    .normalize('NFKC')
    .replaceAll('−', '-')
    .replace(/\s+/g, ' ');
}
