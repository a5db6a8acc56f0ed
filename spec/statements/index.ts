import { ALL_FINDINGS } from '../findings/index.js';
import type { PaperStatement } from './hypotheses.js';
import { characteristics } from './characteristics.js';
import { constraints } from './constraints.js';
import { energyLaw } from './energy-law.js';
import { fig41 } from './fig-4.1.js';
import { fig42 } from './fig-4.2.js';
import { fig43 } from './fig-4.3.js';
import { fig44 } from './fig-4.4.js';
import { galerkin } from './galerkin.js';
import { lemma1 } from './lemma-1.js';
import { lemma2 } from './lemma-2.js';
import { nonlocalForm } from './nonlocal-form.js';
import { prop21 } from './prop-2.1.js';
import { prop22 } from './prop-2.2.js';
import { prop23 } from './prop-2.3.js';
import { prop31 } from './prop-3.1.js';
import { rungeKutta } from './runge-kutta.js';
import { slopeBalance } from './slope-balance.js';
import { thm21 } from './thm-2.1.js';
import { thm31 } from './thm-3.1.js';
import { thm32 } from './thm-3.2.js';

/** In the paper's order. */
export const STATEMENTS: readonly PaperStatement[] = [
  nonlocalForm,
  lemma1,
  prop21,
  prop22,
  energyLaw,
  characteristics,
  prop23,
  thm21,
  galerkin,
  rungeKutta,
  constraints,
  prop31,
  thm31,
  slopeBalance,
  lemma2,
  thm32,
  fig41,
  fig42,
  fig43,
  fig44,
].map((statement) => ({
  ...statement,
  findings: ALL_FINDINGS.filter(({ statements }) => statements.includes(statement.id)),
}));
