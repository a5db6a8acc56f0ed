import { type Static, Type } from '@sinclair/typebox';
import { closed, Numbers, oneOf } from './parts.js';

/** null marks a value that was not finite. */
const Values = Type.Array(Type.Union([Type.Number(), Type.Null()]));

const Axis = closed({ label: Type.String(), log: Type.Optional(Type.Boolean()) });

const Curve = closed({
  /** Curves with one label share a colour and a legend entry. */
  label: Type.String(),
  /** `line` by default. `faint` is for single paths behind a mean, `bars` for histograms with x at the centres. */
  style: Type.Optional(oneOf(['line', 'points', 'line-points', 'dashed', 'faint', 'bars'])),
  x: Values,
  y: Values,
  /** A band around a line, or error bars on points. */
  low: Type.Optional(Values),
  high: Type.Optional(Values),
});

export const Plot = closed({
  title: Type.String(),
  caption: Type.Optional(Type.String()),
  x: Axis,
  y: Axis,
  curves: Type.Array(Curve),
  /** Labelled vertical lines. */
  marks: Type.Optional(Type.Array(closed({ label: Type.String(), x: Type.Number() }))),
  /** z[j][i] at (x[i], y[j]), on an even grid. */
  surface: Type.Optional(closed({ label: Type.String(), x: Numbers, y: Numbers, z: Type.Array(Values) })),
});

export type Plot = Static<typeof Plot>;
export type Curve = Static<typeof Curve>;
