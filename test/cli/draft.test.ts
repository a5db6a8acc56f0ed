import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';

test('draft writes a claims file that leads back to the manuscript, and never over another', () => {
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, 'heat.tex'),
    String.raw`\begin{equation} u_t = \nu u_{xx} \label{heat} \end{equation}`,
  );
  const words = ['draft', 'heat.tex', '--out', 'claims', '--json'];
  expect(JSON.parse(wavecheck(words, { cwd }).stdout)).toMatchObject({
    names: { u: 'field', ν: 'constant' },
    formulas: [{ label: 'heat', role: 'equations', text: 'u_t = ν u_xx' }],
  });
  const draft = join(cwd, 'claims', 'heat.claims.yaml');
  expect(readFileSync(draft, 'utf8')).toContain('manuscript: ../heat.tex');
  writeFileSync(draft, 'mine');
  expect(wavecheck(words, { cwd }).status).toBe(2);
  expect(readFileSync(draft, 'utf8')).toBe('mine');
});
