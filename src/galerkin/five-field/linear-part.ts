import { range } from '#arrays';
import { InputError } from '#errors';
import { mathjs } from '#mathjs';
import { type Field, type Space, zeroField } from '#spectral';

/** A linear map on lists of fields that does not couple different modes. */
export type ModewiseMap = (fields: Field[]) => Field[];

/** Inverts such a map on the modes 1 to N, where it is one small dense matrix for each mode. */
export function invertModewise(map: ModewiseMap, space: Space, fieldCount: number): ModewiseMap {
  const size = 2 * fieldCount;
  const zeros = (): Field[] => range(fieldCount).map(() => zeroField(space));
  const entry = (fields: Field[], k: number, index: number): number =>
    fields[index >> 1].coefficients[2 * k + (index & 1)];

  // One probe gives the same column of every mode's matrix.
  const columns = range(size).map((column) => {
    const probe = zeros();
    for (let k = 1; k <= space.modes; k++) probe[column >> 1].coefficients[2 * k + (column & 1)] = 1;
    return map(probe);
  });
  const inverses = range(space.modes).map((index) =>
    inverse(range(size).map((row) => columns.map((column) => entry(column, index + 1, row)))),
  );

  return (fields) => {
    const result = zeros();
    for (let k = 1; k <= space.modes; k++) {
      inverses[k - 1].forEach((row, i) => {
        let sum = 0;
        for (let j = 0; j < size; j++) sum += row[j] * entry(fields, k, j);
        result[i >> 1].coefficients[2 * k + (i & 1)] = sum;
      });
    }
    return result;
  };
}

function inverse(matrix: number[][]): number[][] {
  try {
    return mathjs().inv(matrix);
  } catch (cause) {
    throw new InputError(
      'The five-field stage equations are singular: they need an invertible Butcher matrix.',
      {
        cause,
      },
    );
  }
}
