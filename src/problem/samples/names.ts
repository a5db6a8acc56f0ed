// What people call their columns and variables.
import { InputError } from '#errors';
import { didYouMean } from '#text/suggest';
import { quoted } from '#text/wording';

interface Named {
  readonly name?: string;
}

const MOST_LISTED = 12;

/** Each may be followed by a unit, as in "x (m)". */
export const NAME_OF_X = /^(?:x[xs]?|x_?(?:[ij]|grid|vals|values)|grid|pos|position)\b/i;
export const NAME_OF_U = /^(?:u(?:_?0|_?init\w*)?|init\w*)\b/i;
export const NAME_OF_TIME = /^(?:t[ts]?|times?|t_?(?:grid|vals|values|span|out|eval))$/i;
export const NAME_OF_ROW_NUMBERS =
  /^(?:|unnamed: ?[\d.]+|\.\.\.1|level_0|index|idx|id|row|no\.?|nr\.?|#|[ijkn])$/i;

/** The one that is called u, u0 or the like, if only one is. */
export function calledU<Part extends Named>(parts: readonly Part[]): Part | undefined {
  const matches = parts.filter(({ name = '' }) => NAME_OF_U.test(name));
  return matches.length === 1 ? matches[0] : undefined;
}

/** The part that the problem's `key` names. */
export function called<Part extends Named>(
  name: string,
  parts: readonly Part[],
  key: string,
  file: string,
): Part {
  const matches = parts.filter((part) => part.name === name);
  if (matches.length === 1) return matches[0];
  const names = parts.flatMap((part) => part.name || []);
  const known =
    names.length > 0 ? `The names are ${listed(names.map(quoted))}.` : 'It has no names: give a number.';
  const fault =
    matches.length > 1
      ? 'several parts of that name.'
      : `no values under that name. ${known}${didYouMean(name, names)}`;
  throw new InputError(`${file}: "${key}" is ${quoted(name)}, and the file has ${fault}`);
}

export function listed(items: readonly string[]): string {
  return [...items.slice(0, MOST_LISTED), ...(items.length > MOST_LISTED ? ['…'] : [])].join(', ');
}
