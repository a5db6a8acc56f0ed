import type { JudgedTheorem } from '#spec/schemas/certificates';
import { isAllowed } from '#algebra/coq/axioms';
import { type CoqFile, importsOf, isExample, printingEachTheorem } from '#algebra/coq/coq-file';
import { allEnded, type Compilation, type Coq } from '#algebra/coq/compiler';
import { identified } from './project.js';

/** Compiles each file once its imports are compiled. `files` has each after its imports. */
export async function judged(
  files: readonly CoqFile[],
  coq: Coq,
  onFile: (file: CoqFile, theorems: readonly JudgedTheorem[]) => void,
): Promise<JudgedTheorem[]> {
  const compilations = new Map<CoqFile, Promise<Compilation>>();
  const compile = async (file: CoqFile): Promise<Compilation> => {
    const imports = await Promise.all(importsOf(file, files).flatMap((one) => compilations.get(one) ?? []));
    const broken = imports.find(({ refusal }) => refusal);
    if (broken) return { axioms: [], refusal: broken.refusal };
    return compiled(file, coq);
  };
  const verdicts = files.map(async (file) => {
    const compilation = compile(file);
    compilations.set(file, compilation);
    const theorems = verdictsOn(file, files, await compilation);
    onFile(file, theorems);
    return theorems;
  });
  return (await allEnded(verdicts)).flat();
}

async function compiled({ path, source, theorems }: CoqFile, coq: Coq): Promise<Compilation> {
  const whole = await coq.compile({ path, source });
  if (!whole.refusal) return { ...whole, axioms: theorems.flatMap(() => whole.axioms.slice(0, 1)) };
  const { line, message } = whole.refusal;
  const { axioms } = await coq.compile({ path, source: printingEachTheorem(source) });
  // A long message lists the hypotheses first, and says what is wrong last.
  const end = message.length > 300 ? `… ${message.slice(-300)}` : message;
  return { axioms, refusal: { line, message: `${path}, line ${line}: ${end}` } };
}

/** Coq stops at the first proof that it refuses. That counts against the next theorem, and the rest go unchecked. */
export function verdictsOn(
  file: CoqFile,
  project: readonly CoqFile[],
  { axioms: printed, kinds = [], refusal }: Compilation,
): JudgedTheorem[] {
  const classified = file.theorems.filter((one) => !isExample(one));
  return identified(file, project).map(([stated, theorem], k): JudgedTheorem => {
    const axioms = printed.at(k);
    if (!axioms) {
      return refusal && k === printed.length
        ? { ...theorem, accepted: false, outcome: 'refused', axioms: [], reason: refusal.message }
        : { ...theorem, accepted: false, outcome: 'unchecked', axioms: [] };
    }
    const strangers = axioms.filter((axiom) => !isAllowed(axiom));
    const kind = isExample(stated) ? 'example' : kinds.at(classified.indexOf(stated));
    if (strangers.length === 0) return { ...theorem, accepted: true, outcome: 'accepted', kind, axioms };
    const reason = `It rests on ${strangers.join(', ')}, which is not among the allowed axioms.`;
    return { ...theorem, accepted: false, outcome: 'refused', axioms, reason };
  });
}
