import { printable } from './format.js';

/**
 * Escapes text so that neither a terminal nor a CI runner takes it for a command, as runners do with a line that starts
 * with "::" or contains "##[" or "##vso[". The escapes are JSON's, so a JSON document keeps its meaning.
 */
export function forLog(text: string): string {
  return printable(text)
    .replace(/^([^\S\n]*):(?=:)/gm, '$1\\u003a')
    .replace(/#(?=#(vso)?\[)/gi, '\\u0023');
}
