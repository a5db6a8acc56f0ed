// A claims file as it was typed, before any formula in it is read. docs/claims.md describes the keys.
import { InputError } from '#errors';

/** A name or a formula, and where it stands. */
export interface Entry {
  readonly text: string;
  /** As a message begins: "wave.yaml, line 7". */
  readonly place: string;
  /** The TeX that the text was read from, if it was not typed in the formula language. */
  readonly written?: string;
}

export type Sense = 'ito' | 'stratonovich';

export interface ClaimsSource {
  readonly title?: string;
  readonly fields: readonly Entry[];
  /** One without a value is arbitrary. */
  readonly functions: readonly (Entry & { readonly value?: Entry })[];
  /** The value is "positive", "real", or a number such as "1/3". */
  readonly parameters: readonly (Entry & { readonly value: Entry })[];
  readonly noise: readonly (Entry & { readonly sense: Sense })[];
  readonly define: readonly Entry[];
  readonly assume: readonly Entry[];
  readonly equations: readonly Entry[];
  readonly length?: Entry;
  readonly claims: readonly (Entry & { readonly name: string })[];
  /** The path of a TeX file, resolved against the folder of the claims file. */
  readonly manuscript?: Entry;
  /** Each text is TeX, and its value is in the formula language. */
  readonly notation: readonly (Entry & { readonly value: Entry })[];
}

export function refusal({ place }: Pick<Entry, 'place'>, cause: string): InputError {
  return new InputError(`${place}: ${cause}`);
}
