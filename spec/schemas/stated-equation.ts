// What a claims file states, as it was read. The reports of `check` and of `verify --equation` show it.
import { type Static, Type } from '@sinclair/typebox';
import { closed } from './parts.js';

const Text = Type.String();

/** A formula in the language of the claims, and typeset. */
export const Shown = closed({
  text: Text,
  tex: Text,
  /** The user's TeX, if the formula was read from that. */
  written: Type.Optional(Text),
});

/** The rest of a claims file, as it was read. */
export const StatedEquation = closed({
  /** One line for each name: "α is any positive number". */
  names: Type.Array(Text),
  define: Type.Array(Shown),
  assume: Type.Array(Shown),
  equations: Type.Array(Shown),
  /** In TeX: the equations solved for the time derivatives, where that can be written down. */
  solved: Type.Array(Text),
});

export type Shown = Static<typeof Shown>;
export type StatedEquation = Static<typeof StatedEquation>;
