// In a theorem that is written by hand, «ID; clause; ...» cites a formula. docs/certificates.md lists the clauses.
import { type Definition, type Node, parse, requireDefinition, spelling } from '#algebra';
import type { Texts } from '#spec/formula';
import { FieldTranslator } from './fields.js';
import { translated } from './refusal.js';
import { Translator } from './translator.js';

const CITATION = /«([^»]*)»/g;

/** What a source can cite. */
export interface Citable {
  readonly formulas: Texts;
  readonly constants: readonly string[];
  readonly enclosures: Readonly<Record<string, { readonly lower: string; readonly upper: string }>>;
}

interface Citation {
  readonly name: string;
  readonly where: readonly string[];
  readonly clauses: readonly string[];
}

function after(word: string, clauses: readonly string[]): string[] {
  return clauses
    .filter((clause) => clause.startsWith(`${word} `))
    .map((clause) => clause.slice(word.length + 1));
}

function citationOf(inside: string): Citation {
  const [name, ...clauses] = inside.split(';').map((clause) => clause.trim());
  const where = after('where', clauses).flatMap((names) => names.split(' '));
  return { name, where, clauses };
}

/** The formulas that a piece of a source cites. */
export function citedIn(source: string): string[] {
  const citations = [...source.matchAll(CITATION)].map(([, inside]) => citationOf(inside));
  return citations.flatMap(({ name, where, clauses }) =>
    clauses.includes('enclosed') ? [] : [name, ...where],
  );
}

/** The source with the Coq text of each formula in the place of its citation. */
export function filledIn(source: string, citable: Citable): string {
  const { formulas } = citable;
  return source.replace(CITATION, (_, inside: string) => {
    const citation = citationOf(inside);
    if (citation.clauses.includes('enclosed')) return enclosure(citation.name, citable);
    const unknown = [citation.name, ...citation.where].find((name) => !Object.hasOwn(formulas, name));
    if (unknown) throw new Error(`A Coq source cites "${unknown}", which is not the id of a formula.`);
    return translated(citation.name, formulas, (text) => [translation(text, citation, citable)])[0];
  });
}

function enclosure(name: string, { enclosures }: Citable): string {
  const { lower, upper } = enclosures[name];
  return `${lower} <= ${name} <= ${upper}`;
}

function translation(text: string, citation: Citation, citable: Citable): string {
  const translator = translatorFor(citation, citable);
  const value = citation.clauses.includes('its value') && translator.term(requireDefinition(text).value);
  const body = value ? value.code : translator.assertions(parse(text)).join(' /\\\n   ');
  const lets = translator.lets().map((line) => `${line}\n   `);
  return `(${lets.join('')}${body})${value && value.sort === 'field' ? '%F' : ''}`;
}

function translatorFor({ where, clauses }: Citation, { formulas, constants }: Citable): Translator {
  const texts = [...where.map((name) => formulas[name]), ...after('with', clauses)];
  const definitions: Definition[] = texts.map(requireDefinition);
  const pairs = clauses.map((clause) => clause.split(' ↦ ')).filter((sides) => sides.length === 2);
  const standIns = new Map<string, Node>(pairs.map(([part, other]) => [spelling(parse(part)), parse(other)]));
  const numbers = after('numbers', clauses).flatMap((names) => names.split(' '));
  const places = after('at', clauses).flatMap((clause) => {
    const [where, symbols] = clause.split(': ').map((words) => words.split(' '));
    return symbols.map((symbol) => [symbol, where] as const);
  });
  const conventions = {
    definitions,
    standIns,
    arguments: new Map(places),
    constants: [...constants, ...numbers],
  };
  if (clauses.includes('on five fields')) return new FieldTranslator({ ...conventions, size: 5 });
  return clauses.includes('on fields') ? new FieldTranslator(conventions) : new Translator(conventions);
}
