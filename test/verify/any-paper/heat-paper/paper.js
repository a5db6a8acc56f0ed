// A second paper, as small as one can be.
import { Catalogue } from '#harness';
import { display, identity, inequality, textsAndRoles } from '#spec/formula';

const statements = [
  {
    id: 'energy',
    title: 'The local energy law',
    place: 'Lemma A',
    claim: `Every smooth function obeys ${display('productRule')}`,
    hypotheses: [],
    dependsOn: [],
    notChecked: [],
  },
  {
    id: 'decay',
    title: 'A mode decays',
    place: 'Theorem B',
    claim: `The factor of an implicit Euler step obeys ${display('stepFactor')}`,
    hypotheses: [{ text: 'The method has one stage.', condition: 'one-stage' }],
    dependsOn: ['energy'],
    notChecked: [],
  },
];

export const HEAT_PAPER = {
  title: 'A Note on Diffusion',
  authors: 'the authors of this test',
  equation: 'the heat equation',
  formulary: textsAndRoles({
    productRule: identity('u u_xx = dx(u u_x) - u_x^2'),
    stepFactor: inequality('1/(1 + τ) <= 1 - τ + τ^2'),
  }),
  statements,
  // The path starts from dist/.
  checks: new Catalogue('../test/verify/any-paper/heat-paper/statements', statements),
  conditions: {
    'one-stage': {
      holds: ({ tableau }) => tableau.b.length === 1,
      otherwise: 'the method has several stages',
    },
  },
};
