import { namedTableau, type TableauDefinition } from '#galerkin';
import type { Control, Measurement } from '#harness';

/** The three conditions on a tableau, as some number system measures them. */
export type Conditions = Readonly<Record<'symplectic' | 'rank' | 'order', Measurement>>;

/** For each condition, a tableau that misses it, put through the same measurement. */
export function tableauControls(measure: (definition: TableauDefinition) => Conditions): Control[] {
  const gauss = namedTableau('gauss2').definition;
  const [[a11, a12], secondRow] = gauss.a;
  const control = (
    wrong: string,
    condition: keyof Conditions,
    changes: Partial<TableauDefinition>,
  ): Control => {
    const { value, bound } = measure({ ...gauss, ...changes })[condition];
    return { wrong, value, bound };
  };
  const quarters = ['1/4', '1/4'];
  return [
    control('gauss2 with one entry off by 1e-12', 'symplectic', { a: [[a11, `${a12} + 1e-12`], secondRow] }),
    control('a symplectic tableau with two equal rows', 'rank', { a: [quarters, quarters] }),
    control('qin-zhang, claimed to be of order 4', 'order', { a: namedTableau('qin-zhang').definition.a }),
  ];
}
