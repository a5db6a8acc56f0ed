import { type ObjectOptions, type TObject, type TProperties, type TUnsafe, Type } from '@sinclair/typebox';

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

export const Numbers = Type.Array(Type.Number());

export const Series = closed({ mean: Type.Number(), cos: Numbers, sin: Numbers });

/** On input a missing part is zero. */
export const PartialSeries = Type.Partial(Series);
