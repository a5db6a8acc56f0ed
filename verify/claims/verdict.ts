// From a claim to its verdict: prove it where that can be done, evaluate it in any case, and repair it if it is false.
import { type Node, parse, spelling, tex } from '#algebra';
import { factorsOf, ZERO } from '#algebra/language/build';
import { greatest } from '#arrays';
import { InputError } from '#errors';
import { RandomStream } from '#galerkin/noise/random-stream';
import type { Datum, JudgedClaim, Shown } from '#spec/schemas/judged-claims';
import type { Profile } from '#spec/schemas/report';
import { Admissible } from './admissible.js';
import { compared, isTied, isViolated } from './comparison.js';
import { counterexampleOf, flattened, shrunk } from './counterexample.js';
import { Dials } from './dials.js';
import type { Equation, Link } from './equation.js';
import { tolerating } from './exact-reader.js';
import { atSpecialValues, type Evidence, NO_VALUE, randomData, triedIdentity } from './identity.js';
import { TOO_CLOSE, triedInequality } from './inequality.js';
import { type Obligation, obligationsOf } from './obligations.js';
import { attempted, type Proof } from './proving.js';
import { Repairs } from './repair.js';
import { describedData, reasonFor } from './wording.js';
import { degreeInMeans, isDecidedByOneState } from './means.js';
import { symbolsOf } from './quantities.js';

export type Verdict = Omit<JudgedClaim, 'name' | 'seconds' | keyof Shown>;

/** What is known of one link. */
interface Outcome extends Evidence {
  readonly link: Link;
  readonly space: Admissible;
  readonly proof?: Proof;
  readonly leftOver?: Node;
}

/** How many data an identity is tried on. A proved one gets a few all the same, as a check on the prover. */
const COUNTS = { quick: 16, standard: 40, proved: 3, repair: 8 };

/** A ratio of the sides beyond this is where the search stopped, and no constant. */
const HOPELESS = 1e9;

/** A longer remainder helps no one. */
const LONGEST_SHOWN = 1500;

export class Judge {
  private readonly stream: RandomStream;

  /** `key` makes the data of each claim its own, so that a claim gets the same verdict when it is judged alone. */
  constructor(
    private readonly equation: Equation,
    private readonly profile: Profile,
    ...key: (string | number)[]
  ) {
    this.stream = new RandomStream('claim', ...key);
  }

  verdictOn(claim: Node): Verdict {
    const outcomes = this.outcomesOf(claim);
    const refuted = outcomes.find(({ counterexample }) => counterexample);
    if (!refuted?.counterexample) return unrefuted(outcomes);
    const { link, space, counterexample, bestFactor, leftOver } = refuted;
    const found = this.refutation(link, shrunk(link, space, counterexample));
    if (Number(bestFactor) > HOPELESS)
      return { ...found, reason: `${found.reason} ${reasonFor.hopeless}`, bestFactor };
    if (link.relation !== '=')
      return { ...found, bestFactor, bestConstant: bestConstantOf(link, bestFactor) };
    const text = leftOver && spelling(leftOver);
    const isShown = leftOver && text !== undefined && text.length <= LONGEST_SHOWN && !text.includes('⟨');
    return {
      ...found,
      leftOver: isShown ? { text, tex: tex(text) } : undefined,
      ...this.repairOf(claim, space, isShown && !this.hasRates(leftOver) ? parse(text) : undefined),
    };
  }

  /** On one datum, as to repeat a counterexample. */
  verdictAt(claim: Node, datum: Datum): Verdict {
    const { equation } = this;
    const obligations = obligationsOf(claim, equation);
    const used = this.namesIn(obligations.flatMap(({ link, conditions }) => [link, ...conditions]));
    const model = new Dials(equation, 1, used);
    const lacking = namesOf(
      model.datum(
        model.kinds.map(() => 0),
        0,
      ),
    ).find((name) => !namesOf(datum).includes(name));
    if (lacking) throw new InputError(`The datum has no value for ${lacking}.`);
    const admitted = obligations.filter(({ conditions }) =>
      new Admissible(equation, datum.states.length, conditions).surelyAdmits(datum),
    );
    if (admitted.length === 0) throw new InputError('The datum does not meet the assumptions.');
    const links = admitted.flatMap(({ link, conditions }) => {
      const { leftOver } = link.relation === '=' ? attempted(link, equation, conditions) : {};
      return leftOver ? [link, leftOverLink(leftOver)] : [link];
    });
    const refuted = links.find((link) => {
      const comparison = tolerating(() => compared(equation.quantities, link, datum));
      return comparison && (isViolated(comparison) || isTied(equation.quantities, link, datum));
    });
    if (refuted) return this.refutation(refuted, datum);
    return {
      status: 'undecided',
      reason: 'The datum that was given does not refute it, and no other was tried.',
    };
  }

  private refutation(link: Link, datum: Datum): Verdict {
    const counterexample = counterexampleOf(link, this.equation, datum);
    return { status: 'refuted', reason: reasonFor.refuted(counterexample, link.isLeftOver), counterexample };
  }

  /** It stops at the first link that is refuted. */
  private outcomesOf(claim: Node): Outcome[] {
    const outcomes: Outcome[] = [];
    for (const obligation of obligationsOf(claim, this.equation))
      if (!outcomes.some(({ counterexample }) => counterexample)) outcomes.push(this.outcomeOf(obligation));
    return outcomes;
  }

  private outcomeOf({ link, conditions }: Obligation): Outcome {
    const { equation, profile, stream } = this;
    const isOneEnough =
      isDecidedByOneState(link, equation) &&
      conditions.every(({ left, right }) =>
        [left, right].every((side) => degreeInMeans(side, equation) === 0),
      );
    const space = new Admissible(
      equation,
      isOneEnough ? 1 : 3,
      conditions,
      this.namesIn([link, ...conditions]),
    );
    const { proof, leftOver } = link.relation.endsWith('=') ? attempted(link, equation, conditions) : {};
    const isTried = link.relation === '=' && !proof;
    const data = isTried
      ? randomData(space, stream, COUNTS[profile])
      : randomData(space, stream, proof ? COUNTS.proved : COUNTS.repair, 0.3);
    if (data.length === 0)
      return { link, space, tried: [], doubt: 'No data were found that meet its premise.' };
    if (!isTried && !proof) return { link, space, ...this.searched(link, space, data) };
    const evidence = triedIdentity({ ...link, relation: '=' }, space, data, !proof);
    if (proof && evidence.counterexample)
      return {
        link,
        space,
        tried: data,
        doubt: 'The algebra proves it and numbers refute it. That is a fault of wavecheck.',
      };
    if (proof) return { link, space, proof, tried: data };
    if (evidence.counterexample || !leftOver) return { link, space, leftOver, ...evidence };
    // The algebra has cancelled the large terms exactly, so what it leaves may show what round-off hid.
    const rest = leftOverLink(leftOver);
    const ofRest = tolerating(() => triedIdentity(rest, space, data.slice(0, COUNTS.proved), false));
    return ofRest?.counterexample ? { link: rest, space, leftOver, ...ofRest } : { link, space, ...evidence };
  }

  /** `tame` data show whether the sides have values. */
  private searched(link: Link, space: Admissible, tame: readonly Datum[]): Evidence {
    const { quantities } = this.equation;
    const plain = (
      link.relation.endsWith('=')
        ? []
        : [
            ...tame.flatMap((datum) => [flattened(datum, 0), flattened(datum, 1)]),
            ...atSpecialValues(tame[0], space),
          ]
    )
      .filter((datum) => space.surelyAdmits(datum))
      .map((datum) => ({ datum, ...compared(quantities, link, datum) }));
    const tied = plain.find(({ datum }) => isTied(quantities, link, datum));
    if (tied) return { tried: [tied.datum], counterexample: tied.datum };
    const evidence = triedInequality(link, space, this.stream, this.profile === 'quick' ? 0.5 : 1);
    const comparisons = tame.map((datum) => ({ datum, ...compared(quantities, link, datum) }));
    // A tame counterexample is simpler than the worst one.
    const refuting = comparisons.find((one) => isViolated(one) && space.surelyAdmits(one.datum));
    if (refuting)
      return {
        tried: tame,
        counterexample: refuting.datum,
        bestFactor: evidence.counterexample && evidence.bestFactor,
      };
    if (evidence.counterexample) return evidence;
    if (plain.some(({ miss, error }) => miss > -error)) return { ...evidence, doubt: TOO_CLOSE };
    return comparisons.some(({ miss }) => Number.isNaN(miss)) ? { ...evidence, doubt: NO_VALUE } : evidence;
  }

  /** A time derivative that the algebra could not write out. A repair by it would only restate the chain rule. */
  private hasRates(tree: Node): boolean {
    return this.equation.motion.rates.some(({ drift }) => symbolsOf(tree).includes(drift));
  }

  private namesIn(links: readonly Link[]): Set<string> {
    const names = new Set<string>();
    for (const { left, right } of links)
      for (const side of [left, right]) this.equation.quantities.reach(side, names);
    return names;
  }

  private repairOf(claim: Node, space: Admissible, leftOver?: Node): Partial<Verdict> {
    if (claim.type !== 'chain' || claim.relations.some((relation) => relation !== '=')) return {};
    const whole = new Admissible(this.equation, space.states, space.conditions);
    const data = randomData(whole, this.stream, COUNTS.repair, 0.3);
    let judged = 0;
    for (const candidate of new Repairs(claim, this.equation, data).candidates(leftOver)) {
      const outcomes = this.outcomesOf(candidate);
      const status = outcomes.some(({ counterexample }) => counterexample)
        ? 'refuted'
        : unrefuted(outcomes).status;
      const repair = spelling(candidate);
      if (status === 'proved' || status === 'holds')
        return { repair, repairTex: tex(repair), repairStatus: status };
      if (++judged === 5) break;
    }
    return {};
  }
}

function namesOf({ parameters, noise, functions, states }: Datum): string[] {
  const inAll = Object.keys(states[0].fields).filter((name) =>
    states.every(({ fields }) => Object.hasOwn(fields, name)),
  );
  return [...Object.keys({ ...parameters, ...noise, ...functions }), ...inAll];
}

function leftOverLink(leftOver: Node): Link {
  return { left: leftOver, relation: '=', right: ZERO, isLeftOver: true };
}

function unrefuted(outcomes: readonly Outcome[]): Verdict {
  const doubt = outcomes.find((outcome) => outcome.doubt)?.doubt;
  const data = outcomes.flatMap(({ tried }) => tried);
  const tried = data.length > 0 ? { count: data.length, description: describedData(data) } : undefined;
  if (doubt) return { status: 'undecided', reason: doubt, tried };
  const proofs = outcomes.flatMap(({ proof }) => proof ?? []);
  if (proofs.length === outcomes.length) {
    const all = (key: 'where' | 'notes'): string[] => [...new Set(proofs.flatMap((proof) => proof[key]))];
    const proof = {
      workings: proofs.flatMap(({ workings }) => workings),
      where: all('where'),
      notes: all('notes'),
    };
    return { status: 'proved', reason: reasonFor.proved, proof };
  }
  const worst = (key: 'resolution' | 'bestFactor'): number | undefined => {
    const values = outcomes.flatMap((outcome) => outcome[key] ?? []);
    return values.length > 0 ? greatest(values) : undefined;
  };
  const [resolution, bestFactor] = [worst('resolution'), worst('bestFactor')];
  return {
    status: 'holds',
    reason: reasonFor.holds(data.length, resolution, bestFactor),
    tried,
    resolution,
    bestFactor,
  };
}

/** The number in front of the greater side, or else of the lesser, as it would have to be. */
function bestConstantOf({ left, relation, right }: Link, factor?: number): number | undefined {
  if (factor === undefined) return undefined;
  const [lesser, greater] = (relation.startsWith('<') ? [left, right] : [right, left]).map((side) =>
    factorsOf(side).coefficient.valueOf(),
  );
  return greater === 1 && lesser !== 1 ? lesser / factor : greater * factor;
}
