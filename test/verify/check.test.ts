import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOMParser, parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { check } from '#entry';
import { InputError } from '#errors';
import { CheckReport, SavedCounterexample } from '#spec/schemas/check-report';
import { contentsOf, scratchFolder } from '#test/folders';
import { violations } from '#text/json/schema';

const HEAT = { fields: ['u'], equations: ['u_t = u_xx'] };
const MASS = 'dt(integral(u)) = 0';
const DECAY = 'dt(integral(u^2)) = -2 integral(u_x^2)';
const KEPT = 'dt(integral(u^2)) = 0';

function heatFile(claims, name = 'heat.json') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, JSON.stringify({ ...HEAT, claims }));
  return path;
}

const statuses = ({ claims }) => claims.map(({ status }) => status);

describe('the examples', () => {
  it.each(readdirSync('examples/claims').filter((name) => name !== 'mistaken.yaml'))(
    '%s passes',
    async (name) => {
      const report = await check(join('examples/claims', name), { profile: 'quick' });
      expect(report.claims.filter(({ status }) => !['proved', 'holds'].includes(status))).toEqual([]);
      expect(violations(CheckReport, report)).toEqual([]);
      expect(report.verdict).toBe('pass');
    },
  );

  it('mistaken.yaml is refuted, and its repair is true', async () => {
    const report = await check('examples/claims/mistaken.yaml');
    expect([report.verdict, ...statuses(report)]).toEqual(['fail', 'proved', 'refuted']);
    expect(report.claims[1].repair).toMatch(/\(u\^3 - 1\/2 u_x\^2\)|\(2 u\^3 - u_x\^2\)/);
  });
});

describe('the library', () => {
  it('judges the named claims of an object', async () => {
    const report = await check(
      { ...HEAT, claims: { mass: MASS, kept: KEPT, decay: DECAY } },
      { claims: ['decay'] },
    );
    expect(report).toMatchObject({ schemaVersion: 1, verdict: 'pass', skipped: ['mass', 'kept'] });
    expect(report.claims).toMatchObject([{ name: 'decay', status: 'proved' }]);
  });

  it('reads TeX, and keeps it beside the claim', async () => {
    const { claims } = await check('fixtures/claims/from-tex.yaml', { claims: ['pasted'] });
    expect(claims).toMatchObject([{ status: 'proved', written: expect.stringContaining('\\int') }]);
  });

  it('evaluates a datum that a user wrote', async () => {
    const on = join(scratchFolder(), 'datum.json');
    const u = { mean: 0, cos: [3], sin: [0] };
    const datum = {
      length: 2 * Math.PI,
      parameters: {},
      noise: {},
      functions: {},
      states: [{ weight: 1, fields: { u } }],
    };
    writeFileSync(on, JSON.stringify({ schemaVersion: 1, datum }));
    const { claims } = await check({ ...HEAT, claims: { kept: KEPT } }, { on });
    expect(claims[0].counterexample.left).toBeCloseTo(-18 * Math.PI, 9);

    writeFileSync(on, JSON.stringify({ schemaVersion: 2, datum }));
    await expect(check({ ...HEAT, claims: { kept: KEPT } }, { on })).rejects.toThrow(
      /"schemaVersion" must be 1/,
    );
  });

  it('gives no pass for a claim that is undecided', async () => {
    const out = scratchFolder();
    const report = await check(heatFile({ mass: MASS, nowhere: 'sqrt(-1 - u^2) <= 1' }), {
      out,
      profile: 'quick',
    });
    expect([report.verdict, ...statuses(report)]).toEqual(['inconclusive', 'proved', 'undecided']);
    expect(contentsOf(out)['check-heat.junit.xml']).toMatch(
      /failures="0" errors="1".*<error type="undecided"/s,
    );
  });

  it.each([
    [HEAT, {}, /there is nothing to judge/],
    [{ ...HEAT, claims: { mass: MASS } }, { claims: ['mas'] }, /Did you mean "mass"/],
    [{ ...HEAT, claims: { mass: MASS } }, { sed: 1 }, /Bad options for check.*"sed"/],
  ])('rejects bad input: %#', async (file, options, message) => {
    await expect(check(file, options)).rejects.toThrow(InputError);
    await expect(check(file, options)).rejects.toThrow(message);
  });
});

describe('the output folder', () => {
  it('has a page, JUnit and the counterexample, in which names stay text', async () => {
    const [out, name] = [scratchFolder(), '../<b>"L²" & $1'];
    const report = await check(heatFile({ decay: DECAY, [name]: KEPT }), { out });
    const read = (file) => readFileSync(join(out, file), 'utf8');
    const saved = JSON.parse(read(report.claims[1].savedAs));
    expect(violations(SavedCounterexample, saved)).toEqual([]);
    expect(saved.datum).toEqual(report.claims[1].counterexample.datum);

    const [proved, refuted] = parseHTML(read('check-heat.html')).document.querySelectorAll('section');
    expect(proved.querySelector('details').textContent).toContain('cancels');
    expect(refuted.querySelector('h3').textContent).toBe(name);
    expect(refuted.querySelector('figure svg')).not.toBeNull();

    const junit = new DOMParser().parseFromString(read('check-heat.junit.xml'), 'text/xml');
    expect([...junit.querySelectorAll('testcase')].map((test) => test.firstElementChild.tagName)).toEqual([
      'system-out',
      'failure',
    ]);
    expect(read('check-heat.junit.xml')).not.toContain('<b>');
  });

  it('keeps a report of verify, and that of another claims file with the same name', async () => {
    const out = scratchFolder();
    for (const name of ['index.html', 'summary.json', 'junit.xml']) writeFileSync(join(out, name), name);
    await check(heatFile({ kept: KEPT }), { out });
    const before = contentsOf(out);
    await check(heatFile({ kept: KEPT }), { out });
    expect(contentsOf(out)).toMatchObject(before);
    expect(Object.keys(contentsOf(out))).toHaveLength(3 + 4 + 4);
  });

  it('loses a counterexample only when its claim is judged again', async () => {
    const [out, file] = [scratchFolder(), heatFile({ mass: MASS, kept: KEPT })];
    await check(file, { out });
    await check(file, { out, claims: ['mass'] });
    const before = contentsOf(out);
    expect(before).toHaveProperty(['check-heat.kept.counterexample.json']);

    writeFileSync(file, JSON.stringify({ ...HEAT, claims: { mass: MASS, kept: 'dt(v) = 0' } }));
    await expect(check(file, { out })).rejects.toThrow(InputError);
    expect(contentsOf(out)).toEqual(before);

    writeFileSync(file, JSON.stringify({ ...HEAT, claims: { kept: DECAY } }));
    await check(file, { out });
    expect(readdirSync(out)).toEqual(['check-heat.html', 'check-heat.json', 'check-heat.junit.xml']);
  });

  it("refuses to replace a file of the user's", async () => {
    const out = scratchFolder();
    writeFileSync(join(out, 'check-heat.html'), 'mine');
    await expect(check(heatFile({ mass: MASS }), { out })).rejects.toThrow(/would replace .*check-heat.html/);
    expect(contentsOf(out)).toEqual({ 'check-heat.html': 'mine' });
  });
});
