// Reads a claims file, as people type it, into its entries. No formula is read here.
import { dirname } from 'node:path';
import { ClaimsFile } from '#spec/schemas/claims-file';
import { pathFrom } from '#text/read-file';
import { didYouMean } from '#text/suggest';
import { quoted } from '#text/wording';
import { type Part, treeOfFile, treeOfObject } from './file/tree.js';
import { type ClaimsSource, type Entry, refusal, type Sense } from './source.js';

type Key = keyof ClaimsFile;
type Valued = Entry & { readonly value: Entry };

const KEYS = Object.keys(ClaimsFile.properties) as Key[];

/** What people call our keys. No spelling distance would find these. */
const SYNONYMS: Partial<Record<Key, RegExp>> = {
  title: /^(name|description)$/i,
  fields: /^(unknowns?|variables?|vars)$/i,
  parameters: /^(params?|constants?)$/i,
  define: /^(definitions?|defs?|where|let)$/i,
  assume: /^(assumptions?|hypothes[ei]s|constraints?)$/i,
  equations: /^(pdes?|eqn?s?|system|model)$/i,
  length: /^(l|period|domain)$/i,
  claims: /^(invariants?|identities|checks?)$/i,
};

/** Takes the path of a YAML or JSON file, or an object with the same keys. */
export function readClaimsFile(fileOrObject: string | object): ClaimsSource {
  const isFile = typeof fileOrObject === 'string';
  const file = sectionsOf(isFile ? treeOfFile(fileOrObject) : treeOfObject(fileOrObject));
  const [version, title, length, manuscript] = [
    file.schemaVersion,
    file.title,
    file.length,
    file.manuscript,
  ].map((part) => part && entryOf(part));
  if (version && version.text !== '1')
    throw refusal(version, `this version of wavecheck reads schemaVersion 1, not ${quoted(version.text)}.`);
  return {
    title: title?.text,
    fields: namesIn(file.fields).map(({ value, ...name }) => {
      if (value)
        throw refusal(name, 'a field is a name alone, as in "fields: [u, v]". Conditions go under "assume".');
      return name;
    }),
    functions: namesIn(file.functions),
    parameters: namesIn(file.parameters).map((name) => valued(name, 'positive, real or a number')),
    noise: namesIn(file.noise).map((name) => {
      const { value, ...entry } = valued(name, 'ito or stratonovich');
      return { ...entry, sense: senseOf(value) };
    }),
    define: itemsIn(file.define).map(definitionOf),
    assume: itemsIn(file.assume).map(entryOf),
    equations: itemsIn(file.equations).map(equationOf),
    length,
    claims: distinct(itemsIn(file.claims).map(namedByPosition)).map((part) => ({
      name: part.key,
      ...entryOf(part),
    })),
    manuscript: manuscript && {
      ...manuscript,
      text: pathFrom(isFile ? dirname(fileOrObject) : '.', manuscript.text),
    },
    notation: distinct(itemsIn(file.notation)).map((part) =>
      valued(nameOf(part), 'its meaning in our language'),
    ),
  };
}

function sectionsOf(top: Part): Partial<Record<Key, Part>> {
  if (top.kind !== 'map')
    throw refusal(top, 'a claims file is a map with keys such as "fields:", "equations:" and "claims:".');
  const sections = distinct(top.parts?.() ?? []).filter(({ key }) => key !== '$schema');
  for (const { key = '', place } of sections) {
    if (KEYS.includes(key as Key)) continue;
    const synonym = KEYS.find((known) => SYNONYMS[known]?.test(key));
    const hint =
      didYouMean(synonym ?? key, KEYS) ||
      ` The keys are ${KEYS.join(', ')}. If it belongs under the key above it, indent it.`;
    throw refusal({ place }, `${quoted(key)} is not a key of a claims file.${hint}`);
  }
  return Object.fromEntries(sections.filter((part) => !isEmpty(part)).map((part) => [part.key as Key, part]));
}

function isEmpty({ parts, text }: Part): boolean {
  return !parts && ['', '~', 'null'].includes(text);
}

function distinct<Item extends Part>(items: Item[]): Item[] {
  for (const item of items) {
    const first = items.find(({ key }) => key === item.key);
    if (item.key === undefined || first === item) continue;
    const where = /line \d+$/.exec(first?.place ?? '');
    throw refusal(
      item,
      `${quoted(item.key)} is given twice${where ? `, first on ${where[0]}` : ''}. Merge the two, or rename one.`,
    );
  }
  return items;
}

/** The entries of a list or a map. One text is a list of one, and "- name: value" is an entry of a map. */
function itemsIn(section?: Part): Part[] {
  if (!section?.parts) return section ? [{ ...section, key: undefined }] : [];
  if (section.kind === 'map') return section.parts();
  return section.parts().flatMap((item) => {
    const pairs = item.kind === 'map' ? itemsIn(item) : [item];
    const name = pairs.find(({ key }) => key === 'name');
    if (!name || pairs.length === 1) return pairs;
    const value = pairs.find(({ key = '' }) => /^(formula|text|claim|value|expression)$/.test(key));
    if (value && pairs.length === 2) return [{ ...value, key: name.text }];
    throw refusal(
      name,
      `write this entry as "${name.text}: …", with its formula alone. A remark may follow a #.`,
    );
  });
}

function entryOf(part: Part): Entry {
  const subject = part.key === undefined ? 'this entry' : quoted(part.key);
  const [only, ...others] = part.parts?.() ?? [part];
  if (part.kind === 'list' && only && others.length === 0)
    throw refusal(
      only,
      `the "- " under ${subject} may be a minus or begin a list. Remove it, or write the minus after the colon.`,
    );
  if (part.kind === 'map' || others.length > 0 || only?.parts)
    throw refusal(part, `${subject} has entries of its own, where one text is expected after the colon.`);
  if (!only?.text) throw refusal(part, `${subject} is empty.`);
  // A word processor turns a minus between spaces into a dash.
  return { text: only.text.replaceAll(' – ', ' - '), place: part.place };
}

function nameOf(part: Part): Entry & { readonly value?: Entry } {
  if (part.key === undefined) return entryOf(part);
  return { text: part.key, place: part.place, ...(isEmpty(part) ? {} : { value: entryOf(part) }) };
}

/** Names, each perhaps with a value. "u, v" is two names, and "α, β: real" gives both the value. */
function namesIn(section?: Part): (Entry & { readonly value?: Entry })[] {
  return itemsIn(section)
    .map(nameOf)
    .flatMap((name) => {
      if (/[[\]:=]/.test(name.text))
        throw refusal(
          name,
          `${quoted(name.text)} is not a name. Write a list as [a, b], and a map as { a: 1, b: 2 }.`,
        );
      return (name.text.match(/(?:[^\s,;(]|\([^)]*\)?)+/g) ?? []).map((text) => ({ ...name, text }));
    });
}

function valued({ value, ...name }: Entry & { readonly value?: Entry }, wanted: string): Valued {
  if (value) return { ...name, value };
  throw refusal(name, `${quoted(name.text)} needs a colon, and then ${wanted}.`);
}

function senseOf(entry: Entry): Sense {
  const plain = entry.text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  if (plain === 'ito' || plain === 'stratonovich') return plain;
  const hint = didYouMean(plain, ['ito', 'stratonovich']);
  throw refusal(entry, `a noise is ito or stratonovich, not ${quoted(entry.text)}.${hint}`);
}

/** "m: u - u_xx" is m = u - u_xx. Before a whole relation, the key is only a label. */
function definitionOf(part: Part): Entry {
  const entry = entryOf(part);
  const isWhole = part.key === undefined || /=|\\(eqref|ref|coloneqq|equiv)\b/.test(entry.text);
  return isWhole ? entry : { ...entry, text: `${part.key} = ${entry.text}` };
}

/** "u_t: -u u_x" is u_t = -u u_x. But "u: -u u_x" does not say what its right side is equal to. */
function equationOf(part: Part): Entry {
  return /_\{?x*t|^dt\(/.test(part.key ?? '') ? definitionOf(part) : entryOf(part);
}

function namedByPosition(part: Part, index: number): Part & { readonly key: string } {
  return { ...part, key: part.key || `claim-${index + 1}` };
}
