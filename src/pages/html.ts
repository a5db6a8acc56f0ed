import { printable } from '#text/format';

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

/** Most text has nothing to escape. */
const PLAIN = /^[\w ./()-]*$/;

function rendered(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Markup) return content.text;
  if (typeof content === 'object') return content.reduce<string>((text, part) => text + rendered(part), '');
  const text = String(content);
  return PLAIN.test(text) ? text : printable(text).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

const unindented = new WeakMap<TemplateStringsArray, string[]>();

/** A template tag that escapes whatever is put into it, and drops the template's own indentation. */
export function html(template: TemplateStringsArray, ...contents: Content[]): Markup {
  const literals = unindented.get(template) ?? template.map((literal) => literal.replace(/\n +/g, '\n'));
  unindented.set(template, literals);
  return new Markup(literals.reduce((text, literal, j) => text + literal + rendered(contents[j]), ''));
}

/** The same tag, for SVG and JUnit: what it escapes is well-formed XML too. */
export const xml = html;

export function joined(contents: readonly Content[], separator: Content): Content {
  return contents.map((content, j) => [j > 0 && separator, content]);
}
