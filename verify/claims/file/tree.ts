// A file or an object as texts, lists and maps, each with its place.
import { Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { InputError } from '#errors';
import { decodeText } from '#text/decode';
import { readBytes } from '#text/read-file';
import { quoted } from '#text/wording';
import { refusal } from '../source.js';
import { withValuesQuoted } from './quoting.js';

export const FILE_LIMITS = { bytes: 256 * 1024, entries: 200, aliases: 100 } as const;

/** A value, with its key if it stands in a map. It is a text unless it has parts. */
export interface Part {
  readonly place: string;
  readonly key?: string;
  readonly text: string;
  /** Read on demand, so that aliases of aliases cannot multiply. */
  readonly parts?: () => Part[];
  readonly kind?: 'map' | 'list' | 'list in brackets';
}

export function treeOfFile(path: string): Part {
  const bytes = readBytes(path);
  if (bytes.length > FILE_LIMITS.bytes)
    throw new InputError(`${path}: the file is larger than the limit of ${FILE_LIMITS.bytes / 1024} KiB.`);
  const refuse = (line: number, cause: string): InputError =>
    refusal({ place: `${path}, line ${line}` }, cause);
  const lineCounter = new LineCounter();
  const text = withValuesQuoted(decodeText(bytes, path), refuse);
  // Every value is text to the failsafe schema: "no" and "010" stay as they were typed.
  const document = parseDocument(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  });
  const [fault] = document.errors;
  if (fault) {
    const [, cause = `${fault.message}.`] = FAULTS.find(([pattern]) => pattern.test(fault.message)) ?? [];
    throw refuse(lineCounter.linePos(fault.pos[0]).line, cause);
  }
  return treeOf(document, path, (offset) => `${path}, line ${lineCounter.linePos(offset).line}`);
}

export function treeOfObject(value: object): Part {
  return treeOf(new Document(value, { aliasDuplicateObjects: true }), 'the claims object');
}

/** YAML's messages, and what they mean to the person who typed the file. */
const FAULTS: readonly (readonly [RegExp, string])[] = [
  [/multiple documents/, 'a second document begins here. Put each equation in a file of its own.'],
  [/^Missing , /, 'a comma is missing before this entry.'],
  [/^Flow .* end with/, 'a bracket before this line is not closed.'],
  [
    /implicit|same column|token in YAML|without - indicator|at node end|Nested mappings/i,
    'this line does not fit those above it. Under a key, indent all entries alike, and begin each with "- " or ' +
      'each with a name and a colon. Put quotes around a whole entry or none of it.',
  ],
];

function treeOf(document: Document, name: string, placeAt?: (offset: number) => string): Part {
  let aliases = 0;
  const partOf = (written: unknown, path: string, keyNode?: unknown): Part => {
    const start = [keyNode, written].find(isNode)?.range?.[0] ?? 0;
    const place = path === '' ? name : (placeAt?.(start) ?? `${name}, at ${quoted(path.replace(/^\./, ''))}`);
    if (isAlias(written) && ++aliases > FILE_LIMITS.aliases)
      throw refusal({ place }, `there are more aliases than the limit of ${FILE_LIMITS.aliases}.`);
    const node = isAlias(written) ? written.resolve(document) : written;
    if (isAlias(written) && !node)
      throw refusal({ place }, `no anchor &${written.source} stands before this alias.`);
    const part = {
      place,
      key: keyNode === undefined ? undefined : textOf(keyNode, place),
      text: textOf(node, place),
    };
    if (!isMap(node) && !isSeq(node)) return part;
    if (node.items.length > FILE_LIMITS.entries)
      throw refusal(part, `this has ${node.items.length} entries, and the limit is ${FILE_LIMITS.entries}.`);
    if (isMap(node)) {
      const parts = (): Part[] =>
        node.items.map(({ key, value }) => partOf(value, `${path}.${textOf(key, place)}`, key));
      return { ...part, kind: 'map', parts };
    }
    const parts = (): Part[] => node.items.map((item, index) => partOf(item, `${path}[${index}]`));
    return { ...part, kind: node.flow || !placeAt ? 'list in brackets' : 'list', parts };
  };
  return partOf(document.contents, '');
}

function textOf(node: unknown, place: string): string {
  const text = String((isScalar<string | number | null>(node) ? node.value : null) ?? '');
  if (text.includes('\ufffd')) throw refusal({ place }, 'this text is not in UTF-8. Save the file in UTF-8.');
  // What \beta, \frac and \varphi become in a program's string.
  if (/[^\P{Cc}\t\n\r]/u.test(text))
    throw refusal(
      { place },
      `${quoted(text)} has a control character. If that is TeX, double each backslash.`,
    );
  return text.replace(/\s+/g, ' ').trim().normalize();
}
