import {
  findNodeAtLocation,
  getNodeValue,
  type JSONPath,
  type Node,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser';
import { InputError } from '#errors';
import { decodeText } from '../decode.js';
import { LIMITS } from '../limits.js';
import { readBytes } from '../read-file.js';
import { quoted } from '../wording.js';
import { Document } from './document.js';
import { rewriteAt } from './rewrite.js';

const OPTIONS = { allowTrailingComma: true };

const FAULTS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'keys, text and expressions go in straight double quotes, and numbers look like 0.5 or 1e-3',
  PropertyNameExpected: 'a key in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a closing } is expected',
  CloseBracketExpected: 'a closing ] is expected',
  EndOfFileExpected: 'the file should have ended',
  UnexpectedEndOfComment: 'the comment is not closed',
  UnexpectedEndOfString: 'the quotes are not closed',
  UnexpectedEndOfNumber: 'the number is not complete',
  InvalidEscapeCharacter: 'a backslash must be doubled (a path may use / instead)',
  InvalidUnicode: 'a backslash must be doubled (a path may use / instead)',
  InvalidCharacter: 'a tab or other control character stands within quotes',
};

/** Reads JSON as people write it: in any common encoding, with comments and trailing commas. */
export function readJsonFile(path: string): Document {
  return parseJson(decodeText(readBytes(path), path), path);
}

export function parseJson(written: string, name: string): Document {
  // The parser spends 50 bytes on each blank of a run.
  const text = written.replace(/(?<![ \t])[ \t]{256}[ \t]*/g, ' ');
  requireWellFormed(text, name);
  const tree = parseTree(text, [], OPTIONS) as Node;
  return new Document(getNodeValue(tree), (path) => {
    const node = path.length > 0 ? findNodeAtLocation(tree, [...path]) : undefined;
    return node ? `${name}, line ${text.slice(0, node.offset).split('\n').length}` : name;
  });
}

/** Stops at the first fault. The parser by itself would carry on, and let the last of two equal keys win. */
function requireWellFormed(text: string, name: string): void {
  const refuse = (line: number, column: number, reason: string): never => {
    throw new InputError(`${name}, line ${line + 1}, column ${column + 1}: ${reason}.`);
  };
  /** For each open bracket, the line of each key seen in it. */
  const open: Map<string, number>[] = [];
  let values = 0;
  const count = (line: number, column: number, pathOf: () => JSONPath): void => {
    if (++values <= LIMITS.jsonValues) return;
    const path = pathOf();
    const key = quoted(path.filter((part) => typeof part === 'string').join('.'));
    const reason =
      Number(path.at(-1)) >= LIMITS.modes
        ? `${key} has more entries than the limit of ${LIMITS.modes}`
        : `the file has more values than the limit of ${LIMITS.jsonValues}`;
    refuse(line, column, reason);
  };
  const begin = (
    _at: number,
    _length: number,
    line: number,
    column: number,
    pathOf: () => JSONPath,
  ): void => {
    count(line, column, pathOf);
    if (open.push(new Map()) > LIMITS.nesting) {
      refuse(line, column, `brackets are nested deeper than the limit of ${LIMITS.nesting}`);
    }
  };
  const end = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, _offset, _length, line, column) {
        const keys = open[open.length - 1];
        const first = keys.get(key);
        if (first) refuse(line, column, `the key ${quoted(key)} is given twice, first on line ${first}`);
        keys.set(key, line + 1);
      },
      onLiteralValue(value, _offset, _length, line, column, pathOf) {
        count(line, column, pathOf);
        if (typeof value === 'string' && value.includes('\ufffd'))
          refuse(line, column, 'this text is not in UTF-8. Save the file in UTF-8');
      },
      onError(code, offset, length, line, column) {
        const found = length > 0 ? quoted(text.slice(offset, offset + length)) : 'the end of the file';
        const fault = FAULTS[printParseErrorCode(code)] ?? 'it cannot be read';
        refuse(line, column, `this is not valid JSON at ${found}: ${fault}${rewriteAt(text, offset)}`);
      },
    },
    OPTIONS,
  );
}
