import type { Static, TSchema } from '@sinclair/typebox';
import { Ajv, type ErrorObject } from 'ajv';

// A schema is compiled at every start and used a few times. The tests see to it that each is valid.
const QUICK_TO_COMPILE = { meta: false, validateSchema: false, code: { optimize: false } };
const ajv = new Ajv({ strict: false, strictNumbers: true, verbose: true, ...QUICK_TO_COMPILE });

/** ajv's account of where `value` departs from `schema`; empty if it conforms. NaN and infinities are not numbers. */
export function violations(schema: TSchema, value: unknown): ErrorObject[] {
  const validate = ajv.compile(schema);
  return validate(value) ? [] : (validate.errors ?? []);
}

/** Returns the value typed by its schema, or throws the error that `refuse` makes of the first violation. */
export function conforming<Schema extends TSchema>(
  schema: Schema,
  value: unknown,
  refuse: (violation: string) => Error,
): Static<Schema> {
  const [first] = violations(schema, value);
  if (first) {
    const key =
      first.keyword === 'additionalProperties' ? ` ("${String(first.params.additionalProperty)}")` : '';
    throw refuse(`${first.instancePath.slice(1) || 'it'} ${first.message ?? 'is not valid'}${key}`);
  }
  return value;
}
