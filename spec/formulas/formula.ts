/** A definition gives a symbol its value. A hypothesis is assumed. The other two are what the paper claims. */
export type Role = 'identity' | 'inequality' | 'definition' | 'hypothesis';

export interface Formula {
  readonly text: string;
  readonly role: Role;
}

export const identity = (text: string): Formula => ({ text, role: 'identity' });
export const inequality = (text: string): Formula => ({ text, role: 'inequality' });
export const definition = (text: string): Formula => ({ text, role: 'definition' });
export const hypothesis = (text: string): Formula => ({ text, role: 'hypothesis' });

/**
 * The TeX of symbols and functions. A function's key ends in "()". In its TeX, #1 is the first argument as it stands,
 * #[1] has brackets if it is a sum, and #(1) has them unless it is a single symbol or call.
 */
export type Notation = Readonly<Record<string, string>>;
