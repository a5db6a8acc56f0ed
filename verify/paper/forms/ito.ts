// What the engine of verify/claims/ proves from the paper's equation by Itô's formula. A deduction has no such rule.
import { type FormulaBook, tex } from '#algebra';
import { Equation } from '#claims/equation';
import { attempted, type Proof } from '#claims/proving';
import { InputError } from '#errors';
import { between, type Measurement } from '#harness';
import { FORMULAS, inline } from '#spec/formulas/index';
import type { PaperCheck } from '../context.js';
import { statedEquation } from '../reference/stated-equation.js';

interface ItoLaws {
  /** Prose that leads to the laws. */
  readonly text: string;
  /** By name. σ is one direction of the noise, and W_t its white noise. */
  readonly laws: Readonly<Record<string, string>>;
  /** The controls. */
  readonly wrong: readonly string[];
}

const PROVED = between(0, 0, 'The arithmetic is exact: an identity leaves nothing.');

/** The check with these laws added. They assume the equation, so an amendment of that cannot be refuted here. */
export function withItoLaws(check: PaperCheck, { text, laws, wrong }: ItoLaws): PaperCheck {
  const measured = (name: string, formulas: FormulaBook): Measurement[] => {
    const [equation, { doubts }] = [formulas.text('equation'), formulas.log];
    const isProved = proofOf(laws[name], equation) !== undefined;
    doubts?.assumed.add(equation);
    if (isProved || !formulas.isAmended('equation'))
      return [
        {
          quantity: `equations left unproved in ${name}`,
          value: Number(!isProved),
          bound: PROVED,
          samples: 1,
        },
      ];
    doubts?.uncarried.set(equation, laws[name]);
    return [];
  };
  const shown = Object.values(laws).map((law) => `$${tex(law)}$`);
  return {
    ...check,
    claim: `${check.claim} ${text} From ${inline('equation')} follows ${shown.join(' and ')}`,
    async run(context) {
      const { measurements, controls, workings = [], ...rest } = await check.run(context);
      const names = Object.keys(laws);
      const equation = context.formulas.with().text('equation');
      return {
        ...rest,
        measurements: [
          ...measurements,
          ...names.flatMap((name) => context.formulas.judged((f) => measured(name, f))),
        ],
        controls: [
          ...controls,
          ...wrong.map((law) => ({
            wrong: law,
            tex: tex(law),
            value: Number(!proofOf(law, FORMULAS.equation)),
            bound: PROVED,
          })),
        ],
        workings: [
          ...workings,
          ...names.flatMap(
            (place) => proofOf(laws[place], equation)?.workings.map((one) => ({ ...one, place })) ?? [],
          ),
        ],
      };
    },
  };
}

function proofOf(law: string, text: string): Proof | undefined {
  try {
    const equation = new Equation(statedEquation({ ...FORMULAS, equation: text }, { law }));
    const [link] = equation.linksOf(equation.names.assertion(equation.source.claims[0]));
    return attempted(link, equation, []).proof;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
