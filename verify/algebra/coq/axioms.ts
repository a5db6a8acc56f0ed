/** All are declared in Coq's standard library. */
const CLASSICAL = [
  // The real numbers
  'ClassicalDedekindReals.sig_forall_dec',
  'ClassicalDedekindReals.sig_not_dec',
  'FunctionalExtensionality.functional_extensionality_dep',
  // The excluded middle, for Coquelicot
  'Classical_Prop.classic',
  // A unique thing may be named, for the derivative of a family of fields
  'Description.constructive_definite_description',
];

/** The kernel's own 63-bit integers and their laws, with which Interval computes. */
const MACHINE_INTEGERS = /^(PrimInt63|Uint63)\.\w+$/;

export function isAllowed(axiom: string): boolean {
  return CLASSICAL.includes(axiom) || MACHINE_INTEGERS.test(axiom);
}

/** One list for each "Print Assumptions" in Coq's output. An admitted lemma is listed as an axiom. */
export function axiomsIn(output: string): string[][] {
  const [, ...answers] = output.split(/^(?:Axioms:|Closed under the global context)$/m);
  // Coq leaves out the module of a name that is imported.
  const inFull = (name: string): string => CLASSICAL.find((axiom) => axiom.endsWith(`.${name}`)) ?? name;
  return answers.map((answer) => (answer.match(/^\S+/gm) ?? []).map(inFull).sort());
}
