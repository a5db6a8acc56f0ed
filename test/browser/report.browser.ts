import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import axe from 'axe-core';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '#scripts/browser';
import { PAPER } from '#paper';
import { writeMatrixReport, writeReport } from '#report/write';
import { wavecheck } from '#test/cli';
import { hostileRun, MATRIX } from '#test/sample-run';

const root = mkdtempSync(join(tmpdir(), 'wavecheck-'));
const browser = await launchBrowser();
const PHONE = { viewport: { width: 375, height: 700 } };

beforeAll(async () => {
  const verify = (folder: string, ...args: string[]) =>
    wavecheck(['verify', ...args, '--profile', 'quick', '--out', join(root, folder)]).status;
  expect(verify('passing')).toBe(0);
  expect(verify('failing', 'runge-kutta', 'prop-3.1', '--method', 'rk4')).toBe(1);
  await writeMatrixReport(join(root, 'hostile'), MATRIX);
  await writeReport(join(root, 'hostile'), await hostileRun(), PAPER);
  mkdirSync(join(root, 'alone'));
  copyFileSync(join(root, 'passing/index.html'), join(root, 'alone/sent.html'));
});

afterAll(async () => {
  await browser.close();
  rmSync(root, { recursive: true });
});

/** The test fails if the page complains to the console, or asks for anything but a page. */
async function open(path: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  const complaints: string[] = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => request.isNavigationRequest() || complaints.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(new URL(path, pathToFileURL(`${root}/`)).href);
  return page;
}

const pagesOf = (folder: string) => readdirSync(join(root, folder)).filter((name) => name.endsWith('.html'));
const shownArticles = (page: Page) =>
  page.locator('article:visible').evaluateAll((all) => all.map(({ id }) => id));

async function brokenLinks(page: Page) {
  const addresses = await page.evaluate(() =>
    [...document.querySelectorAll('a')].map(
      (link) => new URL(link.getAttribute('href')!, location.href).href,
    ),
  );
  return [...new Set(addresses)].filter((address) => {
    const url = new URL(address);
    if (url.protocol === 'data:') return false;
    const path = fileURLToPath(url);
    return (
      !existsSync(path) || (url.hash && !readFileSync(path, 'utf8').includes(`id="${url.hash.slice(1)}"`))
    );
  });
}

async function seriousViolations(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

describe.each(['passing', 'failing', 'hostile'])('a %s run', (folder) => {
  test('every page loads by itself, fits a phone, and its links resolve', async () => {
    for (const name of pagesOf(folder)) {
      const page = await open(`${folder}/${name}#all`, PHONE);
      expect(await brokenLinks(page), name).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(
        PHONE.viewport.width,
      );
      await page.close();
    }
  });

  test('every check has its formulas and its plots', async () => {
    const page = await open(`${folder}/index.html#all`);
    const read = (name: string) => JSON.parse(readFileSync(join(root, folder, `${name}.json`), 'utf8'));
    const expected = read('summary')
      .statements.flatMap(({ id }) => read(id).checks)
      .filter(({ verdict }) => verdict !== 'not-applicable')
      .map(({ id, claim, plots }) => [id, { formulas: claim.includes('$'), plots: plots.length }]);
    const drawn = await page.locator('.check[id]').evaluateAll((checks) =>
      checks.map((check) => {
        const count = (selector: string) =>
          [...check.querySelectorAll(selector)].filter((node) => node.getBoundingClientRect().height > 0)
            .length;
        return [check.id, { formulas: count('math') > 0, plots: count('figure svg') }];
      }),
    );
    expect(Object.fromEntries(drawn)).toEqual(Object.fromEntries(expected));
  });
});

// index.html holds every page. The small runs have each element that the full one has, on which axe takes minutes.
test.each([
  ['passing/index.html', {}],
  ['passing/thm-2.1.html', {}],
  ['failing/index.html#all', { colorScheme: 'dark', ...PHONE }],
  ['failing/runge-kutta.html', {}],
  ['hostile/index.html#all', { colorScheme: 'dark' }],
  ['hostile/index.html#all', PHONE],
  ['hostile/faults.html', {}],
] as const)('axe finds nothing serious in %s with %o', async (path, options) => {
  expect(await seriousViolations(await open(path, options))).toEqual([]);
});

test('index.html, sent alone, can be read by keyboard without JavaScript', async () => {
  const page = await open('alone/sent.html', { javaScriptEnabled: false });
  const follow = async (selector: string) => {
    await page.locator(selector).first().focus();
    await page.keyboard.press('Enter');
    await page.waitForURL((url) => selector.includes(`"${url.hash}"`));
    return shownArticles(page);
  };
  expect(await brokenLinks(page)).toEqual([]);
  expect(await shownArticles(page)).toEqual(['overview']);
  expect(await follow('.graph a[href="#galerkin"]')).toEqual(['galerkin']);
  expect(await follow('#galerkin a[href="#galerkin/energy-identity"]')).toEqual(['galerkin']);
  expect(await follow('nav a[href="#coverage"]')).toEqual(['coverage']);
  expect(await follow('nav a[href="#overview"]')).toEqual(['overview']);
  expect((await follow('nav a[href="#all"]')).length).toBeGreaterThan(pagesOf('passing').length);
});

test('in print, what is folded away is shown, on white', async () => {
  const page = await open('failing/prop-3.1.html', { colorScheme: 'dark' });
  const isShown = () =>
    page
      .locator('details li')
      .first()
      .evaluate((item) => item.checkVisibility());
  expect(await isShown()).toBe(false);
  await page.emulateMedia({ media: 'print' });
  expect(await isShown()).toBe(true);
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor)).toBe(
    'rgb(255, 255, 255)',
  );
});

test('junit.xml and every figure’s SVG are well-formed XML', async () => {
  for (const folder of ['passing', 'hostile']) {
    const page = await open(`${folder}/index.html`);
    const addresses = await page
      .locator('a[download$=".svg"]')
      .evaluateAll((links) => links.map((link) => link.getAttribute('href')!));
    const documents = [
      readFileSync(join(root, folder, 'junit.xml'), 'utf8'),
      ...addresses.map((address) => Buffer.from(address.split(',')[1], 'base64').toString()),
    ];
    const errors = await page.evaluate(
      (texts) =>
        texts.flatMap(
          (text) =>
            new DOMParser().parseFromString(text, 'text/xml').querySelector('parsererror')?.textContent ?? [],
        ),
      documents,
    );
    expect(addresses.length).toBeGreaterThan(0);
    expect(errors).toEqual([]);
  }
});
