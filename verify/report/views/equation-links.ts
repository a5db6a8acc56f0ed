import { type Content, html, Markup } from '#pages';

/** "eq-2.12" for "(2.12)". */
export function equationAnchor(number: string): string {
  return `eq-${number.slice(1, -1)}`;
}

/** Where no link is made: in links, pictures, formulas and tags, and in what a user or a solver wrote. */
const LEFT_ALONE = String.raw`<(a|svg|math|summary|code|pre|aside|h1)\b.*?</\1\s*>|<p class="message.*?</p>|<[^>]*>`;
const NUMBER = new RegExp(String.raw`${LEFT_ALONE}|(?<![\p{L}\d])(\(\d+\.\d+\))`, 'gsu');

/** Makes each equation number in a page's text a link into the index of equations, which is in the file `home`. */
export function withEquationLinks(
  body: Content,
  home: string,
  isListed: (number: string) => boolean,
): Markup {
  const linked = html`${body}`.text.replace(NUMBER, (whole, _tag, number?: string) =>
    number && isListed(number) ? html`<a href="${home}#${equationAnchor(number)}">${number}</a>`.text : whole,
  );
  return new Markup(linked);
}
