import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { verifyAndReport } from '#verify';
import { type Member, RIGHT_SOLVERS, WRONG_SOLVERS } from './zoo.js';

// WAVECHECK_ZOO=SEED tries all members, with that seed.
const { WAVECHECK_ZOO } = process.env;
const members = <One>(zoo: Record<string, One>, count: number) =>
  Object.entries(zoo).slice(0, WAVECHECK_ZOO ? undefined : count);

const folder = mkdtempSync(join(tmpdir(), 'wavecheck-equations-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function checksOf({ file, solver }: Member, names: string[] = []) {
  const equation = join(folder, 'equation.json');
  writeFileSync(equation, JSON.stringify(file));
  const options = { solver, equation, profile: 'quick', seed: Number(WAVECHECK_ZOO ?? 1) } as const;
  const { run } = await verifyAndReport(names, options, { onWarning() {} });
  return run.statements.flatMap((statement) => statement.checks);
}

test.each(members(RIGHT_SOLVERS, 1))('passes: %s', { timeout: 300_000 }, async (_, member) => {
  const checks = await checksOf(member);
  const doubted = checks.filter(({ verdict }) => verdict === 'fail' || verdict === 'inconclusive');
  expect(doubted.map(({ id, explanation }) => `${id}: ${explanation}`)).toEqual([]);
  const limits = ['equation/limit', ...(member.solver.hello.forcing ? ['noise/limit'] : [])];
  expect(checks.filter(({ verdict }) => verdict === 'pass').map(({ id }) => id)).toEqual(
    expect.arrayContaining(limits),
  );
});

test.each(members(WRONG_SOLVERS, 4))(
  'fails and explains: %s',
  { timeout: 300_000 },
  async (_, [member, name, words]) => {
    const checks = await checksOf(member, [name]);
    expect(
      checks.find(({ verdict }) => verdict === 'fail')?.explanation ??
        checks.map(({ verdict }) => verdict).join(),
    ).toMatch(words);
  },
);
