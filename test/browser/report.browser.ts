import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import axe from 'axe-core';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '#scripts/browser';
import { writeFolders } from './folders.js';
import { clipped, rawMarkup, switchToPrint, unfold } from './inspect.js';

const root = mkdtempSync(join(tmpdir(), 'wavecheck-'));
beforeAll(() => writeFolders(root));
afterAll(() => rmSync(root, { recursive: true }));

const PHONE = { width: 390, height: 800 };
const DESKTOP = { width: 1280, height: 800 };
/** A4 less the margins of the pages: 174 mm. */
const PAPER_SHEET = { width: 658, height: 986 };

const textOf = (path: string) => readFileSync(join(root, path), 'utf8');
const pagesOf = (folder: string) => readdirSync(join(root, folder)).filter((name) => name.endsWith('.html'));

/** One tab of one browser, for the tests of a suite. */
function useBrowser(name: string) {
  let browser: Browser;
  let page: Page;
  let complaints: string[] = [];
  beforeAll(async () => {
    browser = await launchBrowser(name);
    [page] = await browser.pages();
    page.on('console', (message) => complaints.push(message.text()));
    // Firefox may lay out a formula of which it has read only half. `rawMarkup` looks at the whole ones.
    page.on(
      'pageerror',
      (error) => /number of children/.test(String(error)) || complaints.push(String(error)),
    );
    page.on(
      'request',
      (request) => /^(data:|about:|file:.*\.html)/.test(request.url()) || complaints.push(request.url()),
    );
  });
  afterAll(() => browser.close());

  /** The test fails if the page complains to the console, or asks for anything but a page. */
  return async (path: string, viewport = DESKTOP) => {
    await page.goto('about:blank');
    complaints = [];
    onTestFinished(() => expect(complaints).toEqual([]));
    await page.setViewport(viewport);
    await page.goto(new URL(path, pathToFileURL(`${root}/`)).href);
    return page;
  };
}

describe.each(['chromium', 'firefox'])('in %s', (name) => {
  const open = useBrowser(name);

  // An index.html holds every page of its report, the matrices of `faults` among them.
  test.each([
    'whole/index.html#all',
    'refuted/characteristics.html',
    'hostile/index.html',
    'hostile/galerkin.html',
    'hostile/faults.html',
    'check/check-mistaken.html',
    'simulate/index.html',
    'breaking/index.html',
    'converge/index.html',
    'reproduce/index.html',
    'reproduce/fig-4.1.html',
    'reproduce/fig-4.2.html',
    'reproduce/fig-4.3.html',
    'reproduce/fig-4.4.html',
  ])('%s shows no raw markup, and hides nothing without a sign', async (path) => {
    const [file, part = ''] = path.split('#');
    const page = await open(file, PHONE);
    await page.evaluate(unfold, part);
    if (part) expect(await page.$eval(':target', ({ id }) => id)).toBe(part);
    // The hostile texts are a user's, and have to stay as they are.
    if (!path.startsWith('hostile')) expect.soft(await page.evaluate(rawMarkup), 'raw').toEqual([]);
    expect.soft(await page.evaluate(clipped, '.scrolls, .display'), 'on a phone').toEqual([]);
    await page.setViewport(DESKTOP);
    expect.soft(await page.evaluate(clipped, ':has(> .matrix)'), 'on a desktop').toEqual([]);
    await page.evaluate(switchToPrint);
    await page.setViewport(PAPER_SHEET);
    expect.soft(await page.evaluate(clipped, ':not(*)'), 'in print').toEqual([]);
  });

  test('in print, what is folded away is shown', async () => {
    const page = await open('whole/thm-2.1.html');
    const isShown = () => page.$eval('.working dd', (line) => line.checkVisibility());
    expect(await isShown()).toBe(false);
    await page.evaluate(switchToPrint);
    expect(await isShown()).toBe(true);
  });
});

describe('the report', () => {
  const open = useBrowser('chromium');
  const shownArticles = (page: Page) =>
    page.$$eval('article', (all) => all.filter((one) => one.checkVisibility()).map(({ id }) => id));

  test.each(['whole', 'refuted', 'hostile', 'alone', 'reproduce'])('the links in %s resolve', (folder) => {
    const addresses = pagesOf(folder).flatMap((name) =>
      [...textOf(`${folder}/${name}`).matchAll(/href="(?!data:)([^"]*)"/g)].map(
        ([, address]) => new URL(address, pathToFileURL(join(root, folder, name))).href,
      ),
    );
    const texts = new Map(
      pagesOf(folder).map((name) => [join(root, folder, name), textOf(`${folder}/${name}`)]),
    );
    const broken = [...new Set(addresses)].filter((address) => {
      const [path, id] = [fileURLToPath(address), decodeURIComponent(new URL(address).hash.slice(1))];
      return id ? !texts.get(path)?.includes(`id="${id}"`) : !existsSync(path);
    });
    expect(addresses.length).toBeGreaterThan(0);
    expect(broken).toEqual([]);
  });

  test('every check has its formulas and its plots', async () => {
    const page = await open('whole/index.html');
    const read = (name: string) => JSON.parse(textOf(`whole/${name}.json`));
    const expected = read('summary')
      .statements.flatMap(({ id }) => read(id).checks)
      .filter(({ verdict }) => verdict !== 'not-applicable')
      .map(({ id, claim, plots }) => [id, { formulas: claim.includes('$'), plots: plots.length }]);
    const drawn = await page.$$eval('.check[id]', (checks) =>
      checks.map((check) => {
        const count = (selector: string) => check.querySelectorAll(selector).length;
        return [check.id, { formulas: count('header + p math') > 0, plots: count('figure svg') }];
      }),
    );
    expect(Object.fromEntries(drawn)).toMatchObject(Object.fromEntries(expected));
  });

  test('sent alone, it can be read by keyboard without JavaScript', async () => {
    const page = await open('alone/sent.html');
    await page.setJavaScriptEnabled(false);
    onTestFinished(() => page.setJavaScriptEnabled(true));
    const follow = async (selector: string) => {
      await page.$eval(selector, (link) => (link as HTMLElement).focus());
      await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
      return shownArticles(page);
    };
    expect(await shownArticles(page)).toEqual(['overview']);
    expect(await follow('.graph a[href="#thm-2.1"]')).toEqual(['thm-2.1']);
    expect(await follow('[id="thm-2.1"] .claim a[href="#eq-2.24"]')).toEqual(['coverage']);
    expect(await follow('.numbers a[href="#eq-2.12"]')).toEqual(['coverage']);
    expect(await page.$eval(':target .kicker', ({ textContent }) => textContent)).toBe('(2.12)');
    expect(await follow('nav a[href="#overview"]')).toEqual(['overview']);
  });

  // The small runs have each element that the whole one has, on which axe takes minutes.
  test.each([
    ['hostile/index.html', 'light', DESKTOP],
    ['refuted/characteristics.html', 'dark', PHONE],
    ['hostile/galerkin.html', 'light', PHONE],
    ['hostile/faults.html', 'dark', DESKTOP],
  ])('axe finds nothing serious in %s, in %s colours', async (path, value, viewport) => {
    const page = await open(path, viewport);
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    await page.$$eval('article:not(#overview)', (hidden) => hidden.forEach((one) => one.remove()));
    await page.evaluate(axe.source);
    const { violations } = (await page.evaluate(
      'axe.run({ resultTypes: ["violations"] })',
    )) as axe.AxeResults;
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`)).toEqual([]);
  });

  test('it is printed on white, whatever the colours of the screen', async () => {
    const page = await open('hostile/faults.html');
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    const ground = () => page.$eval('html', (all) => getComputedStyle(all).backgroundColor);
    expect(await ground()).not.toBe('rgb(255, 255, 255)');
    await page.evaluate(switchToPrint);
    expect(await ground()).toBe('rgb(255, 255, 255)');
  });

  test.each(['whole', 'hostile'])('junit.xml and the figures of %s are well-formed XML', async (folder) => {
    const page = await open('hostile/faults.html');
    const pictures = [...textOf(`${folder}/index.html`).matchAll(/href="data:image\/svg[^,]*,([^"]*)"/g)];
    const documents = [
      textOf(`${folder}/junit.xml`),
      ...pictures.map(([, content]) => Buffer.from(content, 'base64').toString()),
    ];
    const errors = await page.evaluate(
      (texts) =>
        texts.flatMap(
          (text) =>
            new DOMParser().parseFromString(text, 'text/xml').querySelector('parsererror')?.textContent ?? [],
        ),
      documents,
    );
    expect(pictures.length).toBeGreaterThan(0);
    expect(errors).toEqual([]);
  });
});
