import { Catalogue, type Paper } from '#harness';
import { packagePath } from '#package';
import { OUT_OF_REACH, STILL_TRUSTED } from '#spec/certificates';
import { COVERAGE } from '#spec/coverage';
import { FORMULARY } from '#spec/formulas/index';
import { EDITION } from '#spec/manuscript';
import { STATEMENTS } from '#spec/statements/index';
import { CONDITIONS } from './conditions.js';
import type { Context } from './context.js';
import { RETIRED } from './retired.js';

export const PAPER: Paper<Context> = {
  title:
    'Wave Breaking and Structure-Preserving Fully Discrete Method for Stochastic Camassa–Holm Equation with Additive Noise',
  authors: 'Liying Sun, Zizhao Sun and Liying Zhang',
  equation: 'the Camassa–Holm equation',
  formulary: FORMULARY,
  statements: STATEMENTS,
  checks: new Catalogue('verify/paper/statements', STATEMENTS),
  conditions: CONDITIONS,
  coverage: COVERAGE,
  coq: { stillTrusted: STILL_TRUSTED, outOfReach: OUT_OF_REACH },
  recorded: {
    faults: packagePath('reports', 'recorded', 'fault-matrix.json'),
    claims: packagePath('reports', 'recorded', 'claim-matrix.json'),
  },
  manuscript: { record: packagePath('reports', 'recorded', 'manuscript.json'), edition: EDITION },
  retired: RETIRED,
};
