import { printable } from '../../format.js';

/** Text that is already HTML or XML. Never construct one from a user's text: use the tags below. */
export class Markup {
  constructor(readonly text: string) {}
}

/** What may stand in a template. Strings are escaped, lists are joined, `false` and `undefined` vanish. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function rendered(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Markup) return content.text;
  if (typeof content === 'object') return content.map(rendered).join('');
  return printable(String(content)).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** A template tag that escapes whatever is put into it, and drops the template's own indentation. */
export function html(literals: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(
    literals.map((literal, j) => literal.replace(/\n +/g, '\n') + rendered(contents[j])).join(''),
  );
}

/** The same tag, for SVG and JUnit: what it escapes is well-formed XML too. */
export const xml = html;

export function joined(contents: readonly Content[], separator: Content): Content {
  return contents.map((content, j) => [j > 0 && separator, content]);
}
