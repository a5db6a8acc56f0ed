import {
  type ObjectOptions,
  type TObject,
  type TProperties,
  type TSchema,
  type TUnsafe,
  Type,
} from '@sinclair/typebox';

/** An object with these keys and no others. */
export function closed<Properties extends TProperties>(
  properties: Properties,
  options: ObjectOptions = {},
): TObject<Properties> {
  return Type.Object(properties, { additionalProperties: false, ...options });
}

export function oneOf<const Value extends string>(values: readonly Value[]): TUnsafe<Value> {
  return Type.Unsafe<Value>({ type: 'string', enum: [...values] });
}

/** Keeps the schema's named type, which a bare spread would lose: declarations could then not be written. */
export function described<Schema extends TSchema>(schema: Schema, description: string): Schema {
  return { ...schema, description };
}

export const Numbers = Type.Array(Type.Number());

export const Series = closed({ mean: Type.Number(), cos: Numbers, sin: Numbers });

/** On input a missing part is zero. */
export const PartialSeries = Type.Partial(Series);
