import { printable } from './format.js';

/**
 * Text that neither a terminal nor a CI runner will obey. Runners take a line that opens with "::", and "##[" or
 * "##vso[" anywhere, for a command. The escapes are JSON's, so a JSON document keeps its meaning.
 */
export function forLog(text: string): string {
  return printable(text)
    .replace(/^([^\S\n]*):(?=:)/gm, '$1\\u003a')
    .replace(/#(?=#(vso)?\[)/gi, '\\u0023');
}
