// Each line of an exact proof, as a Coq theorem.
import {
  type Definition,
  FormulaBook,
  type Node,
  nodesOf,
  parse,
  type Proof,
  requireDefinition,
  splitSymbol,
} from '#algebra';
import { type Deduction, nameOf } from '#algebra/prove';
import { type FormulaName, FORMULARY, type Formulas } from '#spec/formulas/index';
import { ClosedFormTranslator } from '#algebra/coq/closed-forms';
import type { Assumption } from '#algebra/coq/coq-file';
import { FieldTranslator } from '#algebra/coq/fields';
import { generalAssumptions } from './assumptions.js';
import { PRIMITIVES } from './hints.js';
import { translated } from '#algebra/coq/refusal';
import { asField } from '#algebra/coq/term';
import type { Translator } from '#algebra/coq/translator';

export interface Identity {
  /** The variables and the proposition, as they follow the theorem's name. */
  readonly claim: string;
  /** Those that it is made of. */
  readonly formulas: readonly FormulaName[];
  readonly assumptions: readonly Assumption[];
  readonly tactic: string;
  readonly library: 'Identities' | 'ClosedForms';
}

/** The theorems for any number of stages are written by hand. */
const SIZES = { stages: 3, fields: 5 };

const { constants = [], noiseFields = [] } = FORMULARY;

const CLOSED_FORM_CALLS = ['exp', 'log', 'sqrt', 'cosh', 'sinh', 'coth', 'at'];

export function identityOf(
  proof: Proof<FormulaName>,
  { given = [], provided = [] }: Deduction<FormulaName>,
  shown: FormulaName,
  formulas: Formulas,
): Identity {
  const assumed = [...provided, ...given.map(nameOf)];
  const named = [...(proof.where ?? []), ...assumed, shown];
  const where = [
    ...(proof.where ?? []),
    ...new FormulaBook(FORMULARY, named, formulas).abbreviationsAddedTo(named),
  ];
  const definitions = where.map((name) => requireDefinition(formulas[name]));
  const trees = [...assumed, shown].map((name) => parse(formulas[name]));
  const nodes = reached(trees, definitions);
  const used = [shown, ...assumed, ...where.filter((_, k) => nodes.includes(definitions[k].value))];
  const coordinate = coordinateOf(nodes, provided.length > 0);
  const how = { constants, definitions, size: SIZES[proof.indices ?? 'fields'] };
  const translator = coordinate ? new ClosedFormTranslator(how, coordinate) : new FieldTranslator(how);
  const read = (name: FormulaName): string[] =>
    translated(name, formulas, (text) => translator.assertions(parse(text)));
  const [hypotheses, goals] = [assumed.flatMap(read), read(shown)];
  const assumptionsOf = (claim: string): Assumption[] => [
    ...generalAssumptions(claim),
    ...[
      { words: 'These side conditions hold.', formulas: provided },
      { words: 'These equations hold.', formulas: given.map(nameOf) },
    ].filter(({ formulas }) => formulas.length > 0),
  ];

  if (coordinate) {
    const smooth = ofType('R -> R', translator).map((f) => `ex_derive ${f} ${coordinate}`);
    const claim = claimOf(translator, [...smooth, ...hypotheses], goals);
    return {
      claim,
      formulas: used,
      assumptions: assumptionsOf(claim),
      tactic: 'closed_form',
      library: 'ClosedForms',
    };
  }
  const has = (name: string): boolean => nodes.some((node) => node.type === 'call' && node.name === name);
  const noise = ofType('field', translator).filter((f) => has('d') && noiseFields.includes(f));
  const additive = noise.map((f) => `independent_of_state ${f}`);
  const claim = `{calculus : Calculus} ${claimOf(translator, [...additive, ...hypotheses], goals)}`;
  const tactic = /\b(integral|h1) /.test(claim)
    ? `identity_of_integrals (${translated(shown, formulas, () => [primitiveFor(shown, definitions)])[0]})%F`
    : has('d') && hypotheses.length > 0
      ? has('wedge')
        ? 'identity_of_two_forms [u; φ; w; v; p]'
        : 'identity_of_one_forms'
      : 'identity';
  return { claim, formulas: used, assumptions: assumptionsOf(claim), tactic, library: 'Identities' };
}

/** The nodes of the formulas and of the definitions that they use. */
function reached(trees: readonly Node[], definitions: readonly Definition[]): Node[] {
  const nodes = trees.flatMap(nodesOf);
  const stems = nodes.flatMap((node) => (node.type === 'symbol' ? [splitSymbol(node.name).stem] : []));
  const used = definitions.filter(({ symbol }) => stems.includes(splitSymbol(symbol).stem));
  const unused = definitions.filter((definition) => !used.includes(definition));
  return used.length > 0
    ? [
        ...nodes,
        ...reached(
          used.map(({ value }) => value),
          unused,
        ),
      ]
    : nodes;
}

/** The coordinate of a closed form, or nothing for a formula on fields. */
function coordinateOf(nodes: readonly Node[], hasSideConditions: boolean): 'x' | 't' | undefined {
  const names = nodes.flatMap((node) => ('name' in node ? [node.name] : []));
  if (!hasSideConditions && !names.some((name) => CLOSED_FORM_CALLS.includes(name))) return undefined;
  return names.some((name) => /^d?t$|_x*t+x*$/.test(name)) ? 't' : 'x';
}

function ofType(type: string, { variables }: Translator): string[] {
  return [...variables.keys()].filter((name) => variables.get(name) === type).sort();
}

function claimOf(translator: Translator, hypotheses: readonly string[], goals: readonly string[]): string {
  const types = [...new Set(translator.variables.values())].sort();
  return [
    [...types.map((type) => `(${ofType(type, translator).join(' ')} : ${type})`), ':'].join(' '),
    ...translator.lets(),
    ...hypotheses.map((hypothesis) => `${hypothesis} ->`),
    goals.join(' /\\\n  '),
  ].join('\n  ');
}

function primitiveFor(shown: FormulaName, definitions: readonly Definition[]): string {
  const translator = new FieldTranslator({ constants, definitions, size: SIZES.fields });
  const { code } = asField(translator.term(parse(PRIMITIVES[shown] ?? '0')));
  return [...translator.lets(), code].join(' ');
}
