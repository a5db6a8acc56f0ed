// YAML reads much of a formula as its own syntax: |u|, [a], "\frac", a comma, a colon. So each value is put in quotes
// before YAML sees it. Every entry stays on its line.
import { stripComments } from 'jsonc-parser';
import type { InputError } from '#errors';

/** Makes the error for a line, counted from 1. */
type Refuse = (line: number, cause: string) => InputError;

const QUOTED = String.raw`"(?:[^"\\]|\\[^])*"|(?<![^\s,:[{])'(?:[^']|'')*'`;
const TOKENS = new RegExp(String.raw`${QUOTED}|\$[^$\n]*\$|\\.|(?<!\S)#.*|[()[\]{},]`, 'g');
const ALL_QUOTED = new RegExp(`^(?:${QUOTED})$`);
/** A key may be TeX. It ends at its colon, but not at that of := or of \eqref{eq:m}, or at one after "=". */
const KEY = new RegExp(
  String.raw`^(${QUOTED}|(?:[^\n"':=$\\]|\\.|\$[^$\n]*\$|(?<=\S)')+):(?!=)(?<!\\\w+\{[^{}]*)`,
);
const BLOCK_HEADER = /^[|>][+\-\d]{0,2}(?=[ ]*(\n|$))/;
/** The escapes that programs write. Any other backslash in double quotes shows that the text is TeX. */
const ESCAPES = /\\(?:["\\/\n ]|[nrt](?![a-zA-Z])|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g;
const DEEPEST = 4;

const indentOf = (line: string): number => line.search(/\S|$/);
const breaksIn = (text: string): number => text.split('\n').length - 1;
const withoutComments = (text: string): string =>
  text.replace(TOKENS, (token) => (token.startsWith('#') ? '' : token));

export function withValuesQuoted(typed: string, refuse: Refuse): string {
  // A tab is one step of the file's own indent. A code fence comes along when a file is copied from a page.
  const step = /^( {4})* {2}[^\s#]/m.test(typed) ? '  ' : '    ';
  const text = typed
    .replaceAll('\t', step)
    .replace(/[^\S\n]/g, ' ')
    .replace(/^```\w*$/gm, '');
  const json = withoutComments(stripComments(text, ' '));
  if (/^\s*[[{]/.test(json)) return quotedValue(json, 1, refuse);

  const lines = text.split('\n');
  const quoted: string[] = [];
  while (quoted.length < lines.length) quoted.push(...quotedEntry(lines, quoted.length, refuse).split('\n'));
  return quoted.join('\n');
}

/** The entry that begins on this line, with the lines that carry on its value. */
function quotedEntry(lines: readonly string[], first: number, refuse: Refuse): string {
  const line = lines[first];
  if (/^(\s*(#|$)|%|---|\.\.\.)/.test(line)) return line;
  const [lead] = /^ *(-(\s+|$))?/.exec(line) as string[];
  const rest = line.slice(lead.length);
  const key = /^\{.*:.*(\}\s*(#.*)?|,)$/.test(rest) ? undefined : KEY.exec(withoutComments(rest));
  const head = key ? `${lead}${quotedText(key[1].trim())}: ` : lead;
  const afterKey = rest.slice(key?.[0].length).trimStart();
  const anchor = anchorOf(afterKey, lines);
  const value = afterKey.slice(anchor.length);
  if (/^(#|$)/.test(value)) return head + anchor;

  const isAlone = !key && !lead.includes('-');
  if (isAlone && /^[-–]/.test(value))
    throw refuse(
      first + 1,
      'this "-" may be a minus or begin an entry of a list. Write "- " before each entry.',
    );
  const margin = key ? lead.length : indentOf(line);
  const carriesOn = (next: string): boolean =>
    /^\s*(#|$|[\]}])/.test(next) ||
    indentOf(next) > margin ||
    (isAlone && indentOf(next) === margin && !KEY.test(next));
  let end = first + 1;
  while (end < lines.length && carriesOn(lines[end])) end++;
  const whole = [value, ...lines.slice(first + 1, end)].join('\n');
  if (key?.[1] === 'title' && !ALL_QUOTED.test(withoutComments(whole).trim())) {
    const words = whole.replace(/(^\s*#|\s#\s).*/gm, '').replace(BLOCK_HEADER, '');
    return head + anchor + JSON.stringify(words) + '\n'.repeat(end - first - 1);
  }
  const body = quotedValue(withoutComments(whole), first + 1, refuse);
  return head + anchor + body.replaceAll('\n', `\n${' '.repeat(lead.length + 1)}`);
}

/** "&u" is an anchor only if an alias refers to it. Otherwise it may be the start of a formula. */
function anchorOf(value: string, lines: readonly string[]): string {
  const [anchor, name] = /^&([\w-]+)(?: +|$)/.exec(value) ?? [''];
  const alias = new RegExp(String.raw`[-:,[] *\*${name}\b`);
  return anchor && lines.some((line) => alias.test(line)) ? anchor : '';
}

/** A text, or a list or map in brackets, with as many line breaks as before. */
function quotedValue(typed: string, line: number, refuse: Refuse, depth: number = 0): string {
  const value = typed.trim();
  if (value === '' || /^\*[\w-]+$/.test(value)) return typed;
  const before = typed.slice(0, indentOf(typed));
  const start = line + breaksIn(before);
  const padded = (text: string): string =>
    before + text + '\n'.repeat(breaksIn(typed) - breaksIn(before + text));
  if (ALL_QUOTED.test(value)) return padded(quotedText(value));

  const items = itemsOf(value);
  if (!items) {
    // YAML names the quote or the bracket that is not closed, and the comma that is missing.
    if (/^["']|^[[{]\s*"/.test(value)) return typed;
    requireOneFormula(value, start, refuse);
    return padded(quotedText(value.replace(BLOCK_HEADER, '')));
  }
  if (depth === DEEPEST) throw refuse(start, `lists are nested deeper than the limit of ${DEEPEST}.`);
  let next = start;
  const quotedItems = items.map((item) => {
    const space = item.slice(0, indentOf(item));
    const key = /^\s*[[{]/.test(item) ? null : KEY.exec(item.trimStart());
    const head = key ? `${space}${quotedText(key[1].trim())}: ` : '';
    const rest = key ? item.slice(space.length + key[0].length) : item;
    const body = quotedValue(rest, next + breaksIn(head), refuse, depth + 1);
    next += breaksIn(item);
    return head + body;
  });
  return padded(`${value[0]}${quotedItems.join(',')}${value.at(-1)}`);
}

function quotedText(text: string): string {
  if (!ALL_QUOTED.test(text)) return JSON.stringify(text.replace(/^[“‘]([^]*)[”’]$/, '$1'));
  const isTex = text.startsWith('"') && text.replace(ESCAPES, '').includes('\\');
  return isTex ? JSON.stringify(text.slice(1, -1)) : text;
}

/** What stands between the commas of [a, f(b, c)] or {…}. Undefined unless the first bracket closes at the end. */
function itemsOf(text: string): string[] | undefined {
  if (!/^[[{]/.test(text)) return undefined;
  const items: string[] = [];
  let [depth, start] = [0, 1];
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token)) depth--;
    if (depth === 0 || (depth === 1 && token === ',')) {
      items.push(text.slice(start, index));
      start = index + 1;
    }
    if (depth === 0) return start === text.length ? items : undefined;
  }
  return undefined;
}

/** Lines are joined. Two entries that are badly indented would then become one false formula. */
function requireOneFormula(text: string, line: number, refuse: Refuse): void {
  const lines = text.replace(BLOCK_HEADER, '').split('\n');
  let [hasRelation, isOpen] = [false, true];
  for (const [offset, next] of lines.map((part) => part.trim()).entries()) {
    if (next === '') continue;
    const relates = /[=<>≤≥]/.test(next);
    const isJoined = isOpen || /^([=<>≤≥+*/&\\]|and\b)/.test(next);
    if (!isJoined && ((hasRelation && relates) || KEY.test(next)))
      throw refuse(
        line + offset,
        'this line may carry on the one above, or be a new entry. Indent a new entry like the others, with its ' +
          '"- " or its name. To carry on a formula, end the line above with its +, - or =.',
      );
    hasRelation ||= relates;
    isOpen = /([-=<>≤≥+*/,(\\]|\band)$/.test(next);
  }
}
