// A claims file in its plainest form, for editors and for programs that write one. The reader takes looser forms too.
import { type Static, Type } from '@sinclair/typebox';
import { closed, described, oneOf } from './parts.js';

const Text = Type.String({ minLength: 1 });
const Value = Type.Union([Text, Type.Number()]);
const Texts = Type.Union([Type.Array(Text), Text]);

export const ClaimsFile = Type.Partial(
  closed({
    $schema: Text,
    schemaVersion: Type.Literal(1),
    title: Text,
    fields: described(Texts, 'The unknowns. Without equations they are arbitrary smooth functions.'),
    functions: described(
      Type.Union([Texts, Type.Record(Text, Type.Union([Value, Type.Null()]))]),
      'Given functions of x: names of arbitrary ones, or a map from names to expressions.',
    ),
    parameters: described(Type.Record(Text, Value), 'For each name: positive, real or a number.'),
    noise: described(Type.Record(Text, oneOf(['ito', 'stratonovich'])), 'Independent Brownian motions.'),
    define: described(Type.Union([Texts, Type.Record(Text, Text)]), 'Each defines the one new name in it.'),
    assume: described(Texts, 'Relations that the data meet.'),
    equations: described(Texts, "Together they give each field's time derivative."),
    length: described(Value, 'The period. Without it a claim must hold for every period.'),
    claims: described(Type.Union([Type.Record(Text, Text), Texts]), 'A map from names to formulas.'),
    manuscript: described(Text, 'A TeX file, whose labelled formulas may be cited with \\eqref.'),
    notation: described(Type.Record(Text, Value), 'A map from TeX to the formula language.'),
  }),
);

export type ClaimsFile = Static<typeof ClaimsFile>;

export const FORMATS = { 'claims-file': ClaimsFile };
