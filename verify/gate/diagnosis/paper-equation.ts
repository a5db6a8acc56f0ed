// The paper's equation in the nonlocal form, whose terms are those that solvers have, so that a cause can name one.
import { Equation } from '#claims/equation';
import { readClaimsFile } from '#claims/file';
import { withOpenParameters } from './dials.js';
import type { Hypothesis } from './hypotheses.js';
import type { Evidence, Probe } from './probe.js';
import { evidenceAgainst, wrongDrifts } from './wrong-drifts.js';

const inNonlocalForm = (pressure: string): object => ({
  fields: ['u'],
  define: [pressure],
  equations: ['u_t + u u_x + P_x = 0'],
});

export function nonlocalEquation(): Equation {
  return new Equation(readClaimsFile(inNonlocalForm('P - P_xx = u^2 + 1/2 u_x^2')));
}

export function wrongDriftsOfPaper(probes: readonly Probe[]): Hypothesis[] {
  const equation = nonlocalEquation();
  const evidence = evidenceAgainst(equation, probes);
  return evidence.wrong.length === 0
    ? []
    : wrongDrifts(equation, evidence, () => otherMemberOfFamily(evidence));
}

/** Most solvers have a length scale α and a linear dispersion κ, which are 1 and 0 in the paper. */
function otherMemberOfFamily(evidence: Evidence): string | undefined {
  const pressure = 'P - α^2 P_xx = u^2 + 1/2 α^2 u_x^2 + 2 κ u';
  const family = withOpenParameters(readClaimsFile(inNonlocalForm(pressure)), ['α', 'κ']);
  const found = family && evidence.fitted(family, [1, 0]);
  return (
    found &&
    `The answers fit u_t + u u_x + P_x = 0 and ${pressure} with α = ${Math.abs(found[0])} and κ = ${found[1]}, ` +
      "but the paper's equation has α = 1 and κ = 0. Set those, or state your equation in a claims file and name it with --equation."
  );
}
