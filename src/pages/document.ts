import { type Content, html, Markup } from './html.js';
import { formulaStyle, PAGE_STYLE } from './page-style.js';

export interface Page {
  readonly title: string;
  /** The command that writes the page, such as "verify". It marks the file as that command's to replace. */
  readonly writtenBy: string;
  readonly navigation?: Content;
  readonly body: Content;
  /** Rules of the page's own. Never a user's text. */
  readonly style?: string;
}

/** Even markup that slipped through could run no script and fetch nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

/** Stands near the top of every page that the command writes. */
export function pageMarker(writtenBy: string): string {
  return html`<meta name="generator" content="wavecheck ${writtenBy}" />`.text;
}

/** A whole HTML document that needs no other file, no network and no script. */
export function page({ title, writtenBy, navigation, body, style = '' }: Page): string {
  const main = html`<main>${body}</main>`;
  const rules = [main.text.includes('<math') ? formulaStyle() : '', PAGE_STYLE, style].join('');
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        ${new Markup(pageMarker(writtenBy))}
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <title>${title}</title>
        <link rel="icon" href="data:," />
        ${new Markup(`<style>${rules}</style>`)}
      </head>
      <body>
        ${navigation}${main}
      </body>
    </html>`.text;
}
