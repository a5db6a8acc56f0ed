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

/** The kernel's own 63-bit integers and their laws, with which Interval computes. Rocq 9 has the laws in Uint63Axioms. */
const MACHINE_INTEGERS = /^(PrimInt63|Uint63|Uint63Axioms)\.\w+$/;

export function isAllowed(axiom: string): boolean {
  return CLASSICAL.includes(axiom) || MACHINE_INTEGERS.test(axiom);
}

/** One list for each "Print Assumptions" in Coq's output. An admitted lemma is listed as an axiom. */
export function axiomsIn(output: string): string[][] {
  const [, ...answers] = output.split(/^(?:Axioms:|Closed under the global context)$/m);
  return answers.map((answer) => (answer.match(/^\S+/gm) ?? []).map(withItsModule).sort());
}

/** Coq leaves out the module of a name that is imported, and gives more of its path where a name is ambiguous. */
function withItsModule(name: string): string {
  const short = name.replace(/^((Coq|Stdlib|Corelib)\.)?(Logic|Reals|Numbers\.Cyclic\.Int63)\./, '');
  return CLASSICAL.find((axiom) => axiom.endsWith(`.${name}`)) ?? short;
}
