import type { ErrorObject } from 'ajv';
import { didYouMean } from '../suggest.js';
import { quoted } from '../wording.js';

/** What the paper and other solvers call our keys. No spelling distance would find these. */
const SYNONYMS: Readonly<Record<string, RegExp>> = {
  endTime: /^(t|t_?(end|max|final)|(final|max|stop)?_?time)$/i,
  dt: /^(tau|time_?step|steps?)$/i,
  modes: /^[nm]$/i,
  length: /^(l|period|domain)$/i,
  origin: /^x_?(0|min)$/i,
  initial: /^(u_?0|ic|initial_?(condition|data))$/i,
  amplitude: /^eps(ilon)?$/i,
  expression: /^(expr|formula)$/i,
  variable: /^(var|key|array|name|dataset)$/i,
  column: /^(u|col|columns|usecols|row)$/i,
  skip: /^(header|skip_?(rows|lines|header))$/i,
  file: /^(path|file_?name)$/i,
};

const TYPES: Readonly<Record<string, string>> = {
  'number,string': 'a number or an expression',
  'string,object': 'a name, a file or a tableau',
  'string,integer': 'a name or a whole number',
  'string,integer,boolean': 'a name, a whole number or false',
  'object,null': 'an object {…}',
  object: 'an object {…}',
  array: 'a list […]',
  string: 'text in quotes',
  integer: 'a whole number',
  boolean: 'true or false',
};

type Properties = Readonly<Record<string, { properties?: object }>>;

export interface Explanation {
  readonly path: (string | number)[];
  /** Completes a sentence about the value at `path`. */
  readonly predicate: string;
}

/** Turns one of ajv's errors into a sentence for the person who wrote the file. */
export function explain(violation: ErrorObject): Explanation {
  const { instancePath, keyword, data, parentSchema = {} } = violation;
  const path = instancePath
    .split('/')
    .slice(1)
    .map((part) => (/^\d+$/.test(part) ? Number(part) : part));
  if (keyword !== 'required' && keyword !== 'additionalProperties') {
    return { path, predicate: `${requirement(violation)}, not ${described(data)}.` };
  }
  // A key that is missing has often been misspelt, and the misspelling is the better thing to name.
  const properties = parentSchema.properties as Properties;
  const unknown = Object.keys(data as object).find((key) => !Object.hasOwn(properties, key));
  if (unknown === undefined) {
    return { path: [...path, String(violation.params.missingProperty)], predicate: 'is required.' };
  }
  return {
    path: [...path, quoted(unknown).slice(1, -1)],
    predicate: `is not a known key.${hint(unknown, properties)}`,
  };
}

function hint(unknown: string, properties: Properties): string {
  const known = Object.keys(properties);
  const home = known.find((key) => Object.hasOwn(properties[key].properties ?? {}, unknown));
  if (home) return ` It belongs inside "${home}".`;
  const synonym = known.find((key) => SYNONYMS[key]?.test(unknown));
  return didYouMean(synonym ?? unknown, known) || ` The keys here are ${known.join(', ')}.`;
}

function requirement({ keyword, schema, message }: ErrorObject): string {
  if (keyword === 'type') return `must be ${TYPES[String(schema)] ?? `a ${String(schema)}`}`;
  if (keyword === 'enum') return `must be ${(schema as string[]).map(quoted).join(' or ')}`;
  if (keyword === 'const') return `must be ${String(schema)} for this version of wavecheck`;
  if (keyword === 'minLength') return 'must hold some text';
  return message ?? 'must be something else';
}

function described(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return 'a list';
  if (ArrayBuffer.isView(value)) return 'a typed array';
  if (typeof value === 'function' || typeof value === 'bigint') return `a ${typeof value}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
