// Which of a file's variables holds u.
import { InputError } from '#errors';
import { quoted } from '#text/wording';
import { called, calledU, listed, NAME_OF_X } from './names.js';
import { couldBeX, type Series, seriesOf } from './series.js';
import { type Choices, entriesIn, LEAST_SAMPLES, type Variable } from './table.js';

export interface ChosenVariable {
  readonly name: string;
  /** Its columns or rows. */
  readonly table: Series[];
  /** The other vectors. */
  readonly beside: Series[];
  /** A number in the file that seems to give the period. */
  readonly period?: string;
}

export function chooseVariable(
  variables: readonly Variable[],
  choices: Choices,
  file: string,
): ChosenVariable {
  const arrays = variables.filter((variable) => sizeOf(variable) >= LEAST_SAMPLES);
  const chosen =
    choices.variable === undefined
      ? evident(arrays, variables, choices, file)
      : called(choices.variable, variables, 'variable', file);
  if (!chosen.shape) throw new InputError(`${file}: ${quoted(chosen.name)} is not a plain array of numbers.`);
  const beside = arrays
    .filter((other) => other !== chosen && isVector(other))
    .map((other) => vectorOf(other, file));
  const period = variables.find(
    (other) => sizeOf(other) === 1 && /^(?:lx?|length|period|dx|h|x_?max)$/i.test(other.name),
  )?.name;
  const table = isVector(chosen) ? [vectorOf(chosen, file)] : seriesOf(chosen.table(), file);
  // np.savez(file, x, u) names them so.
  const isPair = chosen.name === 'arr_1' && arrays.length === 2 && beside[0]?.name === 'arr_0';
  const named =
    isPair && choices.x === undefined && couldBeX(beside[0]) ? [{ ...beside[0], name: 'x' }] : beside;
  return { name: chosen.name, table, beside: named, period };
}

function evident(
  arrays: readonly Variable[],
  all: readonly Variable[],
  choices: Choices,
  file: string,
): Variable {
  const isX = (variable: Variable): boolean =>
    variable.name === choices.x ||
    NAME_OF_X.test(variable.name) ||
    (variable.name === 'arr_0' && isVector(variable) && couldBeX(vectorOf(variable, file)));
  const others = all.length === 1 ? arrays : arrays.filter((variable) => !isX(variable));
  // A variable called u is chosen even if it cannot be read: an error is better than using another variable.
  const chosen =
    calledU(all.filter((variable) => sizeOf(variable) !== 1)) ??
    (others.length === 1 ? others[0] : undefined);
  if (chosen) return chosen;
  const names = listed((others.length > 0 ? others : all).map(({ name }) => quoted(name)));
  throw new InputError(
    others.length > 0
      ? `${file}: u may be any of the variables ${names}. Say which inside "initial", as in "variable": ${quoted(others[0].name)}.`
      : `${file}: no variable is a plain array of at least ${LEAST_SAMPLES} numbers that could be u. It holds ${names || 'nothing'}. ` +
          'Save u by itself, outside any struct, cell or table.',
  );
}

/** The values are read only when used, so that damage to another variable does no harm. */
function vectorOf(variable: Variable, file: string): Series {
  let read: Series | undefined;
  const series = (): Series => (read ??= seriesOf(variable.table(), file)[0]);
  return {
    file,
    name: variable.name,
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
