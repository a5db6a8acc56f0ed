import type { Plot } from '#spec/schemas/plot';
import { counted } from '#text/format';
import { html, type Markup } from '../html.js';
import { notation } from '../notation.js';
import { plotCsv } from './plot-csv.js';
import { drawing } from './svg.js';

export interface FigureOptions {
  /** The name of the downloads, without an extension. By default it is made from the title. */
  readonly name?: string;
  /** Link to NAME.svg and NAME.csv beside the page, which the caller writes, instead of embedding them. */
  readonly beside?: boolean;
}

/** A plot with its caption, and links that save it as SVG and its numbers as CSV. */
export function figure(plot: Plot, { name = slug(plot.title), beside }: FigureOptions = {}): Markup {
  const { inline, standalone, undrawn } = drawing(plot);
  const download = (extension: string, type: string, content: string): Markup => {
    const file = `${name}.${extension}`;
    const address = beside ? encodeURIComponent(file) : dataAddress(type, content);
    return html`<a download="${file}" href="${address}">${extension.toUpperCase()}</a>`;
  };
  return html`<figure>
    ${inline}
    <figcaption>
      <b>${notation(plot.title.replace(/(?<![.?!])$/, '.'))}</b> ${notation(plot.caption ?? '')}
      ${undrawn > 0 && `Not drawn: ${counted(undrawn, 'point')} with no finite place on these axes.`}
      <span class="downloads"
        >${download('svg', 'image/svg+xml', standalone)} · ${download('csv', 'text/csv', plotCsv(plot))}</span
      >
    </figcaption>
  </figure>`;
}

export function dataAddress(type: string, content: string): string {
  return `data:${type};charset=utf-8;base64,${Buffer.from(content).toString('base64')}`;
}

function slug(title: string): string {
  return (title.toLowerCase().match(/[a-z\d]+/g) ?? ['figure']).join('-').slice(0, 60);
}
