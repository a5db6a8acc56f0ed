import { InputError } from '#errors';
import { type Tableau, type TableauDefinition, tableauOf } from './tableau.js';

const OUTER = '1/(2 - cbrt(2))';
const INNER = '-cbrt(2)/(2 - cbrt(2))';

/** The named methods. The first six are symplectic; the last three serve as controls. */
export const METHODS: readonly TableauDefinition[] = [
  // Gauss-Legendre collocation with one, two and three stages.
  { name: 'midpoint', order: 2, a: [['1/2']], b: ['1'] },
  {
    name: 'gauss2',
    order: 4,
    a: [
      ['1/4', '1/4 - sqrt(3)/6'],
      ['1/4 + sqrt(3)/6', '1/4'],
    ],
    b: ['1/2', '1/2'],
  },
  {
    name: 'gauss3',
    order: 6,
    a: [
      ['5/36', '2/9 - sqrt(15)/15', '5/36 - sqrt(15)/30'],
      ['5/36 + sqrt(15)/24', '2/9', '5/36 - sqrt(15)/24'],
      ['5/36 + sqrt(15)/30', '2/9 + sqrt(15)/15', '5/36'],
    ],
    b: ['5/18', '4/9', '5/18'],
  },
  // Qin and Zhang's diagonally implicit method: two midpoint steps of half the length.
  {
    name: 'qin-zhang',
    order: 2,
    a: [
      ['1/4', '0'],
      ['1/2', '1/4'],
    ],
    b: ['1/2', '1/2'],
  },
  // Sun's Radau IB: symplectic but not symmetric, hence of odd order.
  {
    name: 'radau-ib2',
    order: 3,
    a: [
      ['1/8', '-1/8'],
      ['7/24', '3/8'],
    ],
    b: ['1/4', '3/4'],
  },
  // Yoshida's composition of three midpoint steps. The middle one goes backwards, so one weight is negative.
  {
    name: 'triple-jump',
    order: 4,
    a: [
      [`${OUTER}/2`, '0', '0'],
      [OUTER, `${INNER}/2`, '0'],
      [OUTER, INNER, `${OUTER}/2`],
    ],
    b: [OUTER, INNER, OUTER],
  },
  {
    name: 'radau-iia2',
    order: 3,
    a: [
      ['5/12', '-1/12'],
      ['3/4', '1/4'],
    ],
    b: ['3/4', '1/4'],
  },
  { name: 'implicit-euler', order: 1, a: [['1']], b: ['1'] },
  {
    name: 'rk4',
    order: 4,
    a: [
      ['0', '0', '0', '0'],
      ['1/2', '0', '0', '0'],
      ['0', '1/2', '0', '0'],
      ['0', '0', '1', '0'],
    ],
    b: ['1/6', '1/3', '1/3', '1/6'],
  },
];

export const DEFAULT_METHOD = 'midpoint';

export function namedTableau(name: string): Tableau {
  const definition = METHODS.find((method) => method.name === name);
  if (!definition) {
    const known = METHODS.map((method) => method.name).join(', ');
    throw new InputError(`There is no method "${name}". The methods are ${known}.`);
  }
  return tableauOf(definition);
}
