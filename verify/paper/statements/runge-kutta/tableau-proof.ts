import {
  type Conditions,
  isRounded,
  modestClaimNotes,
  orderMeasurement,
  OutsideNumberSystem,
  QuadraticField,
  rankMeasurement,
  readEntries,
  symplecticDefects,
  tableauControls,
  type TableauTexts,
  weightsNote,
} from '#algebra';
import type { TableauDefinition } from '#galerkin';
import { between, NotApplicable } from '#harness';
import { defineCheck } from '#paper/context';
import { conditionsOf, onOtherTableaux } from '#paper/steps/other-tableaux';
import { display } from '#spec/formulas/index';

const INSTEAD = 'so runge-kutta/tableau-high-precision alone judges the tableau';

function examined(
  definition: TableauDefinition,
  conditions: TableauTexts,
): Conditions & { field: string; weights: string } {
  const field = new QuadraticField();
  const entries = readEntries(definition, field);
  const defects = symplecticDefects(entries, conditions);
  const missed = defects.filter(({ isZero }) => !isZero).map(({ description }) => description);
  return {
    symplectic: {
      quantity: 'the number of cases in which the symplectic condition fails',
      value: missed.length,
      bound: between(0, 0, 'The arithmetic is exact.'),
      samples: defects.length,
      counterexample: missed,
      diagnosis: `At worst, ${missed[0]}.`,
    },
    rank: rankMeasurement(entries, 0),
    order: orderMeasurement(entries, 0, definition.order),
    field: field.name,
    weights: weightsNote(entries),
  };
}

export default defineCheck({
  title: 'The conditions on the tableau, exactly',
  kind: 'exact',
  claim: `The entries, read as they were written, satisfy ${display('symplecticCondition', 'consistency')} The matrix is invertible, and the order is at least the one that the method claims.`,
  run({ solver, formulas }) {
    const refutations = onOtherTableaux(solver, formulas);
    const conditions = conditionsOf(formulas, refutations);
    const { definition } = solver.tableau;
    if (isRounded(definition)) throw new NotApplicable(`the entries are rounded decimals, ${INSTEAD}`);
    try {
      const { symplectic, rank, order, field, weights } = examined(definition, conditions);
      return {
        inputs: { method: definition.name, stages: definition.b.length, arithmetic: `exact, in ${field}` },
        measurements: [...refutations, symplectic, rank, order],
        controls: tableauControls((wrong) => examined(wrong, conditions)),
        notes: [weights, ...modestClaimNotes(definition, order.value)],
      };
    } catch (error) {
      if (!(error instanceof OutsideNumberSystem)) throw error;
      throw new NotApplicable(`the entries are not written within one quadratic field, ${INSTEAD}`);
    }
  },
});
