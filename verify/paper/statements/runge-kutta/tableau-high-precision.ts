import type { BigNumber } from 'mathjs';
import {
  type Coefficients,
  type Conditions,
  DIGITS,
  HIGH_PRECISION,
  isRounded,
  modestClaimNotes,
  orderMeasurement,
  OutsideNumberSystem,
  rankMeasurement,
  readEntries,
  symplecticDefects,
  TABLEAU_TOLERANCE,
  tableauControls,
  type TableauTexts,
  weightsNote,
} from '#algebra';
import { greatest } from '#arrays';
import { namedTableau, type TableauDefinition, tableauOf } from '#galerkin';
import { atMost } from '#harness';
import { defineCheck } from '#paper/context';
import { conditionsOf, onOtherTableaux } from '#paper/steps/other-tableaux';
import { display } from '#spec/formulas/index';

interface PreciseTableau {
  readonly entries: Coefficients<BigNumber>;
  readonly tolerance: number;
  readonly reason: string;
}

const AS_WRITTEN = {
  tolerance: 1e-50,
  reason: `The entries are evaluated to ${DIGITS} digits, of which 14 may be lost.`,
};
const AS_ROUNDED = { tolerance: TABLEAU_TOLERANCE, reason: 'The entries are known to 15 or 16 digits only.' };

function preciseTableau(definition: TableauDefinition): PreciseTableau {
  try {
    return {
      entries: readEntries(definition, HIGH_PRECISION),
      ...(isRounded(definition) ? AS_ROUNDED : AS_WRITTEN),
    };
  } catch (error) {
    if (!(error instanceof OutsideNumberSystem)) throw error;
    // An entry uses a function that can be evaluated only in floating point.
    return { entries: readEntries(tableauOf(definition), HIGH_PRECISION), ...AS_ROUNDED };
  }
}

function examined(
  definition: TableauDefinition,
  conditions: TableauTexts,
  { entries, tolerance, reason } = preciseTableau(definition),
): Conditions {
  const defects = symplecticDefects(entries, conditions);
  return {
    symplectic: {
      quantity: 'greatest defect in the symplectic condition',
      value: greatest(defects.map(({ size }) => size)),
      bound: atMost(tolerance, reason),
      samples: defects.length,
      diagnosis: `At worst, ${defects[0].description}.${defects[0].size < 1e-6 ? ' Rounded entries need 15 digits.' : ''}`,
    },
    rank: rankMeasurement(entries, tolerance),
    order: orderMeasurement(entries, tolerance, definition.order),
  };
}

export default defineCheck({
  title: 'The conditions on the tableau, in high precision',
  kind: 'round-off',
  claim: `To the precision that its entries have, the tableau satisfies ${display('symplecticCondition', 'consistency')} has an invertible matrix, and has at least the order that it claims. The solver computes with these same numbers.`,
  run({ solver, formulas }) {
    const refutations = onOtherTableaux(solver, formulas);
    const conditions = conditionsOf(formulas, refutations);
    const { definition, a, b } = solver.tableau;
    const precise = preciseTableau(definition);
    const { symplectic, rank, order } = examined(definition, conditions, precise);

    const written = [...precise.entries.a.flat(), ...precise.entries.b];
    const inUse = [...a.flat(), ...b];
    const distance = (numbers: readonly number[]): number =>
      greatest(written.map((entry, k) => entry.minus(numbers[k]).abs().toNumber())) /
      greatest([1, ...numbers.map(Math.abs)]);
    const rounding = atMost(TABLEAU_TOLERANCE, 'Each operation of an entry rounds once in floating point.');

    return {
      inputs: {
        method: definition.name,
        stages: b.length,
        arithmetic: `${DIGITS} decimal digits, not exact`,
      },
      measurements: [
        ...refutations,
        symplectic,
        rank,
        order,
        // With one stage, or with equal weights, a condition that has aⱼᵢ for aᵢⱼ would still hold.
        {
          ...examined(namedTableau('gauss3').definition, conditions).symplectic,
          quantity: 'defect of the three-stage Gauss method in the same conditions',
        },
        {
          quantity: 'distance of the numbers in use from the entries as written',
          value: distance(inUse),
          bound: rounding,
          samples: inUse.length,
          diagnosis: 'The solver does not compute with the tableau that it names.',
        },
      ],
      controls: [
        ...tableauControls((wrong) => examined(wrong, conditions)),
        {
          wrong: 'numbers in use that are off by 1e-12',
          value: distance(inUse.map((x) => x + 1e-12 * (1 + Math.abs(x)))),
          bound: rounding,
        },
      ],
      notes: [weightsNote(precise.entries), ...modestClaimNotes(definition, order.value)],
    };
  },
});
