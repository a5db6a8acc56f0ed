// `--equation FILE`: the suite that holds a grid solver to the equation of a claims file.
import { Equation } from '#claims/equation';
import { readClaimsFile } from '#claims/file';
import { statedBy } from '#claims/judge';
import { type ClaimsSource, refusal } from '#claims/source';
import { requireWellPosed } from '#claims/well-posed';
import { InputError } from '#errors';
import { gridStatementsOf } from '#spec/grid-statements';
import type { StatedEquation } from '#spec/schemas/judged-claims';
import type { HelloReply } from '#spec/schemas/protocol';
import { withAnyTexRead } from '#manuscript/if-cited';
import { equationOf } from './equation/stated.js';
import type { GridSubject } from './grid/check.js';
import { gridSuite } from './grid/suite.js';
import type { Suite } from './suite.js';

export interface EquationFile {
  readonly suite: Suite<GridSubject>;
  readonly stated: StatedEquation;
  /** Refuses a solver that cannot be held to this equation. */
  readonly requireSuited: (hello: HelloReply) => void;
}

async function sourceOf(file: string): Promise<ClaimsSource> {
  const source = { ...readClaimsFile(file), claims: [] };
  if (source.equations.length === 0)
    throw refusal({ place: file }, 'there is no equation to hold a solver to. State one under "equations:".');
  return withAnyTexRead(source);
}

export async function readEquationFile(file: string): Promise<EquationFile> {
  const read = new Equation(await sourceOf(file));
  requireWellPosed(read);
  const [stated, equation] = [statedBy(read), equationOf(read)];
  return {
    suite: gridSuite(equation, gridStatementsOf(stated.equations.map(({ tex }) => tex))),
    stated,
    requireSuited({ grid }) {
      if (!grid)
        throw new InputError(
          '--equation is for solvers that say "grid" in their hello, and this one does not.',
        );
      const [ours, theirs] = [equation.length, grid.length];
      if (ours && theirs && Math.abs(theirs / ours - 1) > 1e-9)
        throw new InputError(
          `The solver takes the length ${theirs} alone, but ${file} has the length ${ours}.`,
        );
    },
  };
}
