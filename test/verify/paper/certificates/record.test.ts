import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HYPOTHESIS } from '#paper/certificates/assumptions';
import { untranslatedIn } from '#algebra/coq/refusal';
import { verdictsOn } from '#paper/certificates/judge';
import { projectOf } from '#paper/certificates/project';
import { comparedWith, recordAt } from '#paper/certificates/record';
import { wrongVariants } from '#paper/certificates/wrong-variants';
import { PAPER } from '#paper';
import { certificateSection, certificatesView } from '#report/views/certificates';
import { FORMULAS } from '#spec/formulas/index';
import { STATEMENTS } from '#spec/statements/index';
import { scratchFolder } from '#test/folders';

const project = await projectOf(FORMULAS);
const ALL = STATEMENTS.map(({ id }) => id);

/** A record as Coq would leave it if it accepted everything. */
const record = {
  schemaVersion: 1 as const,
  coq: '8.16.1',
  startedAt: '2026-01-01T00:00:00.000Z',
  amended: [],
  theorems: project.flatMap((file) =>
    verdictsOn(file, project, {
      axioms: file.theorems.map(() => []),
      kinds: file.theorems.map(() => 'content'),
    }),
  ),
};

async function staleFiles(changes: object, earlier = record) {
  const { theorems } = await comparedWith(earlier, { ...FORMULAS, ...changes }, ALL);
  return [...new Set(theorems.filter(({ standing }) => standing === 'stale').map(({ file }) => file))];
}

test('every theorem has a statement, a name of its own and its axioms printed, and nothing is assumed', () => {
  for (const { source, theorems } of project) {
    expect(untranslatedIn(source)).toEqual([]);
    expect(source).not.toMatch(/\b(Admitted|admit|Axioms?|Parameters?|Conjecture|Unset|[Tt]imeout)\b|«/);
    const names = theorems.map(({ name }) => name);
    expect(source.match(/(?<=^\s*(?:Theorem|Example) )(?!all_theorems)\S+/gm) ?? []).toEqual(names);
    expect(source.split('all_theorems :=')[1]?.match(/(?<=@)[^\s,)]+/g) ?? []).toEqual(names);
  }
  expect(new Set(record.theorems.map(({ name }) => name)).size).toBe(record.theorems.length);
});

const theorems = project.flatMap((file) =>
  file.theorems.map((theorem) => ({ ...theorem, check: file.check })),
);
const assumedBy = (name: string) => JSON.stringify(theorems.find((one) => one.name === name)!.assumptions);

test('a statement is short enough to be compared with the paper, and has no zero term', () => {
  for (const { name, text, check } of theorems) {
    // A generated one fits half a page, and the two cores, with all their hypotheses, a page.
    expect(text.replace(/\(\* [^]*? \*\)/g, '').replace(/\s+/g, ' ').length, name).toBeLessThan(
      check ? 1300 : 2000,
    );
    expect(text, name).not.toMatch(/(?<![\w.])0 [·*]/);
  }
});

test('no hypothesis that is written by hand goes without its words', () => {
  for (const { name, text } of theorems.filter(({ check }) => !check)) {
    let rest = text.replace(HYPOTHESIS, '');
    while (/\([^()]*\)/.test(rest)) rest = rest.replace(/\([^()]*\)/g, '');
    expect(rest.replace(/forall k, k <> Space ->/, ''), name).not.toMatch(/->|\*\)/);
  }
});

test('the assumptions name the laws, the smooth noise and the estimates, where they are used', () => {
  expect(assumedBy('nonlocal_form_equivalence_2_nonlocalForm')).toMatch(
    /Calculus\.v.*differentiable in time.*"equation"/,
  );
  expect(assumedBy('step_keeps_the_norm')).toMatch(/Calculus\.v.*symplecticCondition/);
  expect(assumedBy('step_keeps_the_norm')).not.toContain('differentiable in time');
  expect(assumedBy('core_of_theorem_3_2')).toMatch(/meanSlopeStep.*meanProjectionError.*meanTemporalError/);
  expect(theorems.filter(({ name }) => assumedBy(name).includes('pressureFloor'))).toEqual([]);
});

test('a record that knows no kinds still opens', () => {
  const path = join(scratchFolder(), 'certificate.json');
  writeFileSync(
    path,
    JSON.stringify(record, (key, value) => (key === 'kind' ? undefined : value)),
  );
  expect(recordAt(path)?.theorems).toHaveLength(theorems.length);
});

test('no exact proof is left out, whatever its name', async () => {
  for (const id of PAPER.checks.ids()) {
    const { proof } = (await PAPER.checks.load(id)) as any;
    const lines = proof?.steps.flatMap((step: any) => step.shows).length;
    expect(project.find(({ check }) => check === id)?.theorems.length, id).toBe(lines);
  }
});

test('each wrong variant changes a theorem', async () => {
  for (const { file, wrong } of await wrongVariants()) {
    expect(file.theorems.length, wrong).toBeGreaterThan(0);
    expect(file.source, wrong).not.toBe(project.find(({ path }) => path === file.path)!.source);
    expect(untranslatedIn(file.source), wrong).toEqual([]);
  }
});

test('an amendment makes stale the files that read it, and no others', async () => {
  expect(await staleFiles({})).toEqual([]);
  expect(await staleFiles({ C_J: 'C_J = B^2' })).toEqual(['Theorems/Steepening.v']);
  expect(await staleFiles({ C_J: 'C_J = E(B^2)' })).toEqual(['Theorems/Steepening.v']);
});

test("a digest does not depend on the order of the project's files", () => {
  for (const file of project)
    expect(verdictsOn(file, project.toReversed(), { axioms: [] })).toEqual(
      verdictsOn(file, project, { axioms: [] }),
    );
});

test('a change in an imported file, a refusal and a damaged record vouch for nothing', async () => {
  const edited = project.map((file) => (file.path === 'Library/Sums.v' ? { ...file, source: '' } : file));
  const energy = project.find(({ path }) => path === 'Theorems/Energy.v')!;
  const digestIn = (files: typeof project) => verdictsOn(energy, files, { axioms: [] })[0].digest;
  expect(digestIn(edited)).not.toBe(digestIn(project));

  const theorems = record.theorems.map((one) => ({ ...one, accepted: one.file !== energy.path }));
  expect(await staleFiles({}, { ...record, theorems })).toEqual([energy.path]);

  const path = join(scratchFolder(), 'certificate.json');
  expect(recordAt(path)).toBeUndefined();
  writeFileSync(path, '{"schemaVersion": 1, "theorems": 3}');
  expect(recordAt(path)).toBeUndefined();
});

test('the pages say that Coq was not run, and never call a stale theorem accepted', async () => {
  const pages = async (earlier?: typeof record) => {
    const comparison = await comparedWith(earlier, FORMULAS, ['prop-3.1']);
    const appendix = certificatesView(comparison, new Map([['prop-3.1', 'Energy']]));
    return JSON.stringify([certificateSection(comparison, 'prop-3.1', ''), appendix]);
  };
  expect(await pages(record)).toMatch(
    /did not start Coq.*accepted earlier, sources unchanged.*step_keeps_the_norm/,
  );
  expect(await pages(record)).toMatch(
    /It assumes:.*href=\\"#(coq\/Library\/Calculus\.v).*id=\\"\1.*helmholtz_kernel/,
  );
  expect(await pages()).toContain('stale');
  expect(await pages()).not.toMatch(/accepted earlier|Axioms of/);
});
