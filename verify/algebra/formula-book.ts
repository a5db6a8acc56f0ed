import { greatest } from '#arrays';
import type { Measurement } from '#harness';
import type { Formulary, Texts } from '#spec/formula';
import { type Doubts, NO_VALUE, premisesIn } from './doubts.js';
import { parse } from './language/parse.js';
import { definitionIn, entryOf, requireDefinition, splitSymbol } from './language/symbols.js';
import { blaming, chainsOf, FormulaError, type Node } from './language/tree.js';
import { symbolsIn } from './language/vocabulary.js';
import type { Amount } from './numerical/amount.js';
import { Evaluator, surroundingsOfDefinition } from './numerical/evaluate.js';
import { excessOf, holds, type Link, linksOf, missOf, type Witness } from './numerical/links.js';
import { type Scope, Surroundings } from './numerical/scope.js';
import type { Field } from '#spectral';

/** A part of a check that costs little and gives measurements from the texts, so that it can be repeated on others. */
export interface Judging {
  measure(formulas: FormulaBook): readonly Measurement[];
  readonly read: ReadonlySet<string>;
  readonly measurements: readonly Measurement[];
}

/** What a check did with its formulas. */
export class FormulaLog {
  /** The formulas that were read outside `judged`. If one of these changes, the whole check has to run again. */
  readonly read = new Set<string>();
  readonly judgings: Judging[] = [];

  /** `onLinks` sees every comparison that is made. `doubts` are gathered where amendments are judged. */
  constructor(
    readonly onLinks?: Witness,
    public doubts?: Doubts,
  ) {}

  all(): Set<string> {
    return new Set([...this.read, ...this.judgings.flatMap(({ read }) => [...read])]);
  }
}

/** The formulas that one check may read, in the texts that the run judges. */
export class FormulaBook<Name extends string = string> {
  private readonly evaluator = new Evaluator(
    (symbol, where) => this.defined(symbol, where),
    (links, role) => {
      this.log.onLinks?.(links, role);
      this.metUndefinedEvent ||= role === 'claim' && links.some(({ gap }) => Number.isNaN(gap));
    },
  );
  private metUndefinedEvent = false;
  private definitions?: readonly Name[];

  constructor(
    readonly paper: Formulary<Name>,
    private readonly names: readonly Name[],
    private readonly texts: Texts<Name> = paper.texts,
    readonly log: FormulaLog = new FormulaLog(),
  ) {}

  text(name: Name): string {
    if (!this.names.includes(name) && !this.paper.abbreviations?.includes(name))
      throw new Error(`The check reads ${name}, which its claim does not show.`);
    this.log.read.add(name);
    return this.texts[name];
  }

  /** The right side of a formula such as a definition. A symbol that the scope lacks is taken from its definition. */
  number(name: Name, scope: Scope): number {
    const value = this.within(name, (text) =>
      this.evaluator.number(requireDefinition(text).value, new Surroundings(scope)),
    );
    // In a scope, ∞ would pass for a true limit.
    return Number.isFinite(value) || !this.log.doubts ? value : NaN;
  }

  field(name: Name, scope: Scope): Field {
    return this.within(name, (text) => {
      const { value } = this.evaluator.amount(requireDefinition(text).value, new Surroundings(scope));
      if (typeof value === 'number') throw new FormulaError('Its value must be a field.');
      return value;
    });
  }

  /** Both sides of each link, for each value of the free indices. */
  links(name: Name, scope: Scope): Link[] {
    this.metUndefinedEvent = false;
    const links = this.linksOfPart(name, parse(this.text(name)), scope);
    this.log.onLinks?.(links, 'claim');
    const { doubts } = this.log;
    if (!doubts || this.paper.roles[name] === 'hypothesis') return links;
    // A link without a value is no evidence. It counts as met, and a doubt takes its place.
    const hasNoValue = ({ gap }: Link): boolean => this.metUndefinedEvent || Number.isNaN(gap);
    if (links.some(hasNoValue)) this.doubt(name, NO_VALUE);
    else this.examine(doubts, name, scope, links);
    return links.map((link) => (hasNoValue(link) ? { ...link, relation: '<=', gap: 0, size: 1 } : link));
  }

  /** For an absolute bound. An amendment may be the paper's text times 10, and is then scaled back to its size. */
  rescaledLinks(name: Name, scope: Scope): Link[] {
    const links = this.links(name, scope);
    if (!this.isAmended(name)) return links;
    const papers = this.with(this.paper.texts).links(name, scope);
    return links.map((link, k) => {
      const { size } = papers[k % papers.length];
      const factor = size / link.size;
      return factor > 0 && Number.isFinite(factor) ? { ...link, gap: factor * link.gap, size } : link;
    });
  }

  /** The most by which a rescaled link is missed. Slack is negative. */
  miss(name: Name, scope: Scope): number {
    return greatest([-Number.MAX_VALUE, ...this.rescaledLinks(name, scope).map(missOf)]);
  }

  /** The greatest miss of a link, divided by the size of its terms. It is negative where an inequality has room. */
  excess(name: Name, scope: Scope, leastSize: number = 0): number {
    const links = leastSize > 0 ? this.rescaledLinks(name, scope) : this.links(name, scope);
    return greatest([-1, ...links.map((link) => excessOf(link, leastSize))]);
  }

  /** With no allowance for round-off: for hypotheses. */
  holds(name: Name, scope: Scope): boolean {
    const links = this.links(name, scope);
    if (this.isAmended(name)) {
      const text = this.texts[name];
      this.log.doubts?.notePremise(text, parse(text), links);
      this.log.doubts?.noteWeakening(
        text,
        links,
        this.with({ ...this.texts, [name]: this.paper.texts[name] }).links(name, scope),
      );
    }
    return links.every(holds);
  }

  isAmended(name: Name): boolean {
    return this.texts[name] !== this.paper.texts[name];
  }

  /** Unless something refutes an amendment, the check is to give no answer, for this reason. */
  doubt(name: Name, reason: string): void {
    this.log.doubts?.raise(this.texts[name], reason);
  }

  /** Runs `measure` on these texts. `faults --claims` runs it again on each mutant, without the rest of the check. */
  judged<Measurements extends readonly Measurement[]>(
    measure: (formulas: FormulaBook<Name>) => Measurements,
  ): Measurements {
    const inner = new FormulaLog(this.log.onLinks, this.log.doubts);
    const measurements = measure(new FormulaBook(this.paper, this.names, this.texts, inner));
    this.log.judgings.push({ measure, read: inner.all(), measurements });
    return measurements;
  }

  /** The same book with other texts for some formulas: for controls. What it reads is not recorded. */
  with(changes: Partial<Texts<Name>> = {}): FormulaBook<Name> {
    return new FormulaBook(this.paper, this.names, { ...this.texts, ...changes });
  }

  /** `with` the last side of a formula multiplied by a factor: 0.45 C₂, or a bound that is 10% lower. */
  scaled(name: Name, factor: number): FormulaBook<Name> {
    const text = this.texts[name];
    const tree = parse(text);
    const chain = chainsOf(tree.type === 'logic' ? tree.parts[1] : tree).at(-1);
    const start = chain?.parts.at(-1)?.start;
    return this.with({ ...this.texts, [name]: `${text.slice(0, start)}${factor} (${text.slice(start)})` });
  }

  /** The abbreviations that these formulas need in their present texts, and whose symbols the paper's texts lack. */
  abbreviationsAddedTo(names: readonly Name[]): Name[] {
    if (!names.some((name) => this.isAmended(name))) return [];
    const before = names.flatMap((name) => symbolsIn(this.paper.texts[name]));
    const needed = new Set(names);
    for (const name of needed) {
      const used = symbolsIn(this.texts[name]).filter((symbol) => !before.includes(symbol));
      for (const other of this.paper.abbreviations ?? [])
        if (used.includes(symbolsIn(this.paper.texts[other])[0])) needed.add(other);
    }
    return [...needed].filter((name) => !names.includes(name));
  }

  private linksOfPart(name: Name, part: Node, scope: Scope): Link[] {
    return this.within(name, () => linksOf(part, new Surroundings(scope), this.evaluator));
  }

  private examine(doubts: Doubts, name: Name, scope: Scope, links: readonly Link[]): void {
    const [text, role] = [this.texts[name], this.paper.roles[name]];
    const papers = (): Link[] => this.with(this.paper.texts).links(name, scope);
    if (role === 'identity') doubts.noteDifference(text, links, papers());
    if (!this.isAmended(name)) return;
    if (
      role === 'inequality' &&
      /< inf$/.test(this.paper.texts[name]) &&
      links.some(({ size }) => size < Infinity)
    )
      doubts.raise(
        text,
        'The check tries whether a quantity is bounded, and cannot confirm a value for the bound.',
      );
    doubts.noteStrictness(text, links);
    const [now, before] = [text, this.paper.texts[name]].map((one) => premisesIn(parse(one)));
    const on = (premise: Node): Link[] => this.with().linksOfPart(name, premise, scope);
    for (const premise of now) doubts.notePremise(text, premise, on(premise));
    if (before.length === 0) return;
    for (const links of now.length > 0 ? now.map(on) : [[]])
      doubts.noteWeakening(text, links, before.flatMap(on));
  }

  private defined(symbol: string, where: Surroundings): Amount | undefined {
    const { stem, subscripts } = splitSymbol(symbol);
    for (const name of (this.definitions ??= this.definitionsAtHand())) {
      const { symbol: defines, value } = requireDefinition(this.texts[name]);
      if (value.type === 'list' && defines === stem && subscripts.length > 0) {
        const places = subscripts.map((subscript) => where.indices[subscript] ?? Number(subscript));
        return this.within(name, () => this.evaluator.amount(places.reduce(entryOf, value), where));
      }
      const there = surroundingsOfDefinition(defines, symbol, where);
      if (there) return this.within(name, () => this.evaluator.amount(value, there));
    }
    return undefined;
  }

  private definitionsAtHand(): Name[] {
    const own = this.names.filter(
      (name) => this.paper.roles[name] === 'definition' && definitionIn(this.texts[name]),
    );
    return [...own, ...this.abbreviationsAddedTo(this.names)];
  }

  /** An error gets the text of the innermost formula that it arose in. */
  within<Result>(name: Name, use: (text: string) => Result): Result {
    const text = this.text(name);
    return blaming(text, () => use(text));
  }
}
