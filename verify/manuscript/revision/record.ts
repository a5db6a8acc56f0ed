// Makes the record of a manuscript. A relation is tied only where its reading is confirmed.
import { distance } from 'fastest-levenshtein';
import {
  definitionIn,
  FormulaError,
  isSameClaim,
  type Node,
  parse,
  partsOf,
  spelling,
  symbolsIn,
} from '#algebra';
import { range } from '#arrays';
import type { Paper } from '#harness';
import type { Lines } from '#spec/schemas/edition';
import type { Formulary } from '#spec/formula';
import type { ManuscriptRecord, RecordedClause, Tie } from '#spec/schemas/manuscript-record';
import type { Manuscript } from '../manuscript.js';
import { judgedAsClaim } from './claims.js';
import { type Clause, clausesOf, linesOf } from './clauses.js';
import { EditionReader, type Link } from './edition-reader.js';

/** The relations that "and" and "=>" join in a formula. */
function partsIn(node: Node): Node[] {
  return node.type === 'logic' ? node.parts.flatMap(partsIn) : [node];
}

/** The formula's text, with a reading in place of the relation that the tie names. */
export function withReading(text: string, { part = 0 }: Tie, reading: string): string {
  const { start, end } = partsIn(parse(text))[part];
  return text.slice(0, start) + reading + text.slice(end);
}

const leftSideIsZero = (text: string): string => `${spelling(partsOf(parse(text))[0])} = 0`;

/** The formulas that say the same as a reading. One of the same statement ranks first, and then the nearest in its words. */
function formulasLike(
  reading: string,
  within: string,
  formulary: Formulary,
): (Pick<Tie, 'formula' | 'part'> & { rank: number })[] {
  const letters = (text: string): string => [...new Set(symbolsIn(text))].sort().join();
  const own = letters(reading);
  // All identities of pure algebra make the same claim, so of those the sides have to agree too.
  const isAlike = (text: string): boolean =>
    isSameClaim(text, reading, formulary) &&
    (!isSameClaim(text, '0 = 0', formulary) ||
      isSameClaim(leftSideIsZero(text), leftSideIsZero(reading), formulary));
  return Object.entries(formulary.texts).flatMap(([formula, whole]) =>
    partsIn(parse(whole)).flatMap(({ start, end }, part, parts) => {
      const text = whole.slice(start, end);
      const isDefinition = formulary.roles[formula] === 'definition';
      const defined = isDefinition ? definitionIn(text)?.symbol : undefined;
      const { origin = 'paper', place = '' } = formulary.passages?.[formula] ?? {};
      const isThePapers = origin === 'paper' || (origin === 'altered' && parts.length === 1);
      if (!isThePapers || letters(text) !== own) return [];
      if ((defined && definitionIn(reading)?.symbol !== defined) || !isAlike(text)) return [];
      const rank = distance(text, reading) + (within.endsWith(place) ? 0 : 1000);
      return [{ formula, ...(parts.length > 1 && { part }), rank }];
    }),
  );
}

function tiesOf(clause: Clause, reader: EditionReader, formulary: Formulary): Tie[] {
  const tiesBetween = (from: number, to: number): Tie[] => {
    const readings = reader.passagesAt(clause.line).flatMap((passage) => {
      const link: Link = { from, to, passage };
      const { text, fingerprint } = reader.read(clause, link);
      return text !== undefined && isFormula(text) ? [{ text, tie: { ...link, reading: fingerprint } }] : [];
    });
    const best = readings
      .flatMap(({ text, tie }) =>
        formulasLike(text, clause.piece.within ?? `Section ${clause.piece.section}`, formulary).map(
          ({ rank, ...like }) => ({ rank, tie: { ...tie, ...like } }),
        ),
      )
      .sort((one, other) => one.rank - other.rank)
      .at(0);
    const proved = readings.find(
      ({ text, tie }) =>
        to === from + 1 &&
        judgedAsClaim(text, tie.passage, reader.edition, { seed: 1, profile: 'quick' }).status === 'proved',
    );
    return [best, proved].flatMap((found) => found?.tie ?? []);
  };
  return range(clause.sides.length).flatMap((to) => range(to).flatMap((from) => tiesBetween(from, to)));
}

function isFormula(text: string): boolean {
  try {
    return parse(text).type === 'chain';
  } catch (error) {
    if (error instanceof FormulaError) return false;
    throw error;
  }
}

export function recordOf(
  manuscript: Manuscript,
  paper: Required<Pick<Paper, 'formulary' | 'manuscript'>>,
): ManuscriptRecord {
  const { formulary } = paper;
  const reader = new EditionReader(paper.manuscript.edition, formulary);
  const { untied = {}, findings = {} } = reader.edition;
  const recorded = (clause: Clause): RecordedClause => {
    const { line, place, number, fingerprint, members, relations, isMention, tokens } = clause;
    const reaches = ([first, last]: Lines): boolean =>
      !isMention && line <= last && tokens.some((token) => token.line >= first);
    const ties = tiesOf(clause, reader, formulary);
    const standsFor = Object.keys(untied).filter((id) => reaches([untied[id], untied[id]]));
    return {
      ...{ line, place, number, fingerprint, members, relations, isMention, ties },
      lines: linesOf(clause),
      formulas: [...new Set([...ties.flatMap(({ formula }) => formula ?? []), ...standsFor])],
      findings: Object.keys(findings).filter((id) => findings[id].some(reaches)),
    };
  };
  return {
    schemaVersion: 1,
    typedNumbers: manuscript.typedNumbers.map(({ number }) => number),
    clauses: clausesOf(manuscript).map(recorded),
  };
}
