import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '#test/folders';

/** In a process of its own, since this one may have loaded the main paper already. */
function reportOnHeatPaper(...words: string[]) {
  const out = scratchFolder();
  const script = 'test/verify/any-paper/heat-paper/report.js';
  const printed = execFileSync(process.execPath, [script, out, ...words], { encoding: 'utf8' });
  const read = (name: string) => readFileSync(join(out, name), 'utf8');
  const { statements } = JSON.parse(read('summary.json'));
  const verdicts = Object.fromEntries(statements.map(({ id, verdict }: any) => [id, verdict]));
  return { modules: printed.split('\n'), files: readdirSync(out), read, verdicts };
}

test('a second paper gets its report, and nothing of the main paper is loaded or said', () => {
  const { modules, files, read, verdicts } = reportOnHeatPaper('midpoint');
  expect(verdicts).toEqual({ energy: 'pass', decay: 'pass' });
  expect(JSON.parse(read('energy.json')).checks).toMatchObject([
    { kind: 'exact', controls: [{ rejected: true }] },
  ]);
  expect(read('index.html')).toMatch(/A Note on Diffusion[^]*All 2 checks passed[^]*Theorem B/);
  expect(read('decay.html')).toContain('<math');
  for (const name of files) expect(read(name), name).not.toMatch(/Camassa|Liying|prop-3\.1|planted faults|⟦/);

  const loadedFrom = (folder: string) => modules.flatMap((url) => url.split(`/dist/${folder}/`).slice(1));
  expect(
    loadedFrom('spec')
      .filter((name) => !name.startsWith('schemas/'))
      .sort(),
  ).toEqual(['formula.js', 'statement.js']);
  expect(loadedFrom('verify').filter((name) => /^(self|gate|paper(?!\/engine))\//.test(name))).toEqual([]);
});

test('its own formulas can be amended, and its own conditions decide what applies', () => {
  const amendments = join(scratchFolder(), 'amend.json');
  writeFileSync(amendments, JSON.stringify({ productRule: 'u u_xx = dx(u u_x) - 2 u_x^2' }));
  const { verdicts, read } = reportOnHeatPaper('gauss2', amendments);
  expect(verdicts).toEqual({ energy: 'fail', decay: 'not-applicable' });
  expect(JSON.parse(read('decay.json'))).toMatchObject({
    explanation: 'the method has several stages',
    hypotheses: [{ holds: false }],
  });
});
