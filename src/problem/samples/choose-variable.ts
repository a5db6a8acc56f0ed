// Which of a file's variables holds u.
import { InputError } from '#errors';
import { quoted } from '#text/wording';
import { called, calledU, listed, NAME_OF_TIME, NAME_OF_U, NAME_OF_X } from './names.js';
import { couldBeX, type Series, seriesOf } from './series.js';
import { type Choices, entriesIn, LEAST_SAMPLES, type Table, type Variable } from './table.js';
import { type Placed, placed, withParts } from './variables.js';

const NAME_OF_PERIOD = /^(?:lx?|length|period|dx|h|x_?max)$/i;

export interface ChosenVariable {
  readonly name: string;
  readonly content: Series | Table;
  /** The other vectors. */
  readonly beside: Series[];
  /** A variable that seems to give the period, but cannot serve as x. */
  readonly period?: string;
}

export function chooseVariable(saved: readonly Variable[], choices: Choices, file: string): ChosenVariable {
  const outer = placed(saved);
  // Structs are opened only if need be, so that their size or damage does no harm.
  let opened: Placed[] | undefined;
  const all = (): Placed[] => (opened ??= withParts(outer, file));
  const named = (name: string): Placed[] => {
    const exact = (among: Placed[]): Placed[] => among.filter((variable) => variable.name === name);
    if (exact(outer).length > 0) return exact(outer);
    return exact(all()).length > 0 ? exact(all()) : all().filter(({ ownName }) => ownName === name);
  };
  const stated = (name: string): Placed =>
    onlyOne(named(name), file) ?? called(name, all(), 'variable', file);
  const chosen =
    choices.variable === undefined ? evident(outer, all, choices, file) : stated(choices.variable);
  if (!chosen.shape) throw notPlain(chosen, file);

  // The x of a struct belongs to that struct alone. A field without one may use the x outside.
  const fellows = chosen.holder ? all().filter(({ holder }) => holder === chosen.holder) : [];
  const near = [...fellows, ...(fellows.some(isCalledX) ? [] : outer)].filter((other) => other !== chosen);
  const statedX = typeof choices.x === 'string' ? named(choices.x) : [];
  const vectors = (
    statedX.length === 1 && statedX[0].holder ? [{ ...statedX[0], ownName: String(choices.x) }] : near
  )
    .filter((other) => isCandidate(other) && isVector(other))
    .map((other) => vectorOf(other, file));
  // np.savez(file, x, u) names them so.
  const isPair =
    chosen.name === 'arr_1' && near.filter(isCandidate).length === 1 && vectors[0]?.name === 'arr_0';
  const beside =
    isPair && choices.x === undefined && couldBeX(vectors[0]) ? [{ ...vectors[0], name: 'x' }] : vectors;
  const period = near.find((other) =>
    sizeOf(other) === 1
      ? NAME_OF_PERIOD.test(other.ownName)
      : choices.x === undefined && isCalledX(other) && isCandidate(other) && !isVector(other),
  )?.name;
  return {
    name: chosen.name,
    content: isVector(chosen) ? vectorOf(chosen, file) : chosen.table(),
    beside,
    period,
  };
}

function evident(outer: readonly Placed[], all: () => Placed[], choices: Choices, file: string): Placed {
  // A variable called u is chosen even if it cannot be read: an error is better than using another variable.
  const u = calledU(outer.filter((variable) => sizeOf(variable) !== 1)) ?? calledU(outer.filter(isCandidate));
  if (u) return u;
  // x and t are no candidates, but a wave may well be called T.
  const isAxis = (variable: Placed): boolean =>
    variable.name === choices.x ||
    isCalledX(variable) ||
    ((variable.name === 'arr_0' || NAME_OF_TIME.test(variable.ownName)) &&
      isVector(variable) &&
      couldBeX(vectorOf(variable, file)));
  const others = all().filter(
    (variable) => isCandidate(variable) && (all().length === 1 || !isAxis(variable)),
  );
  const likely = others.filter(({ ownName }) => NAME_OF_U.test(ownName));
  if (likely.length === 1 && others.every(({ holder }) => holder)) return likely[0];
  const only = onlyOne([...new Set([...likely, ...others])], file);
  if (only) return only;
  throw new InputError(
    `${file}: no variable is a plain array of at least ${LEAST_SAMPLES} numbers that could be u. ` +
      `It holds ${listed(all().map(described)) || 'nothing'}. Save the samples of u as a vector.`,
  );
}

/** Refuses several. */
function onlyOne(variables: readonly Placed[], file: string): Placed | undefined {
  if (variables.length <= 1) return variables[0];
  const repeated = variables.find(({ isRepeated }) => isRepeated);
  const cause = repeated
    ? `${quoted(repeated.ownName)} was saved more than once`
    : 'the file holds several arrays';
  throw new InputError(
    `${file}: ${cause}, and u may be any of the variables ${listed(variables.map(described))}. ` +
      `Say which inside "initial", as in "variable": ${quoted(variables[0].name)}.`,
  );
}

function notPlain(variable: Placed, file: string): InputError {
  const { kind = 'something else', remedy = 'Save the samples of u as a vector' } = variable.content ?? {};
  const part = withParts([variable], file).find(
    (inner) => inner.shape && isCandidate(inner) && !isCalledX(inner),
  );
  const advice = part ? `Name a part of it inside "initial", as in "variable": ${quoted(part.name)}` : remedy;
  return new InputError(
    `${file}: ${quoted(variable.name)} is not a plain array of numbers. It is ${kind}. ${advice}.`,
  );
}

function described(variable: Placed): string {
  const few = ['empty', 'one number', 'two numbers'][sizeOf(variable)];
  const kind = variable.content?.kind ?? few;
  return kind ? `${quoted(variable.name)} (${kind})` : quoted(variable.name);
}

/** Whether it may hold samples, even if we cannot read them. */
function isCandidate(variable: Variable): boolean {
  return sizeOf(variable) >= LEAST_SAMPLES || variable.content?.remedy !== undefined;
}

function isCalledX({ ownName }: Placed): boolean {
  return NAME_OF_X.test(ownName);
}

/** The values are read only when used, so that damage to another variable does no harm. */
function vectorOf(variable: Placed, file: string): Series {
  let read: Series | undefined;
  const series = (): Series => (read ??= seriesOf(variable.table(), file)[0]);
  return {
    file,
    name: variable.holder ? variable.ownName : variable.name,
    position: 1,
    label: `variable ${quoted(variable.name)}`,
    count: sizeOf(variable),
    at: (j) => series().at(j),
    where: (j) => series().where(j),
    values: () => series().values(),
  };
}

function sizeOf({ shape = [0] }: Variable): number {
  return entriesIn(shape);
}

function isVector(variable: Variable): boolean {
  return variable.shape?.includes(sizeOf(variable)) ?? false;
}
