// The paper's equation as a claims file states it (docs/claims.md). Its texts are those of the formulas, so an amendment reaches it.
import type { FormulaName, Formulas } from './formulas/index.js';
import type { ClaimsFile } from './schemas/claims-file.js';

/** The formulas that state the equation, and the abbreviations that claims about it may use. */
export const DEFINITIONS = ['H', 'F', 'pressure'] as const satisfies readonly FormulaName[];

/** One direction σ = Φe of the noise stands for all: the noise is additive, so what each direction contributes adds up. */
export function paperEquation(
  texts: Pick<Formulas, 'equation' | (typeof DEFINITIONS)[number]>,
): ClaimsFile & Record<'functions' | 'define', string[]> {
  return {
    title: 'The stochastic Camassa–Holm equation with additive noise',
    fields: ['u'],
    functions: ['σ'],
    noise: { W: 'ito' },
    define: ['ξ = σ W_t', ...DEFINITIONS.map((name) => texts[name])],
    assume: ['integral(u) = 0', 'integral(σ) = 0'],
    equations: [texts.equation],
  };
}
