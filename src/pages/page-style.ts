import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Temml's rules, with its small font of primes and script capitals embedded. */
export function formulaStyle(): string {
  const read = (file: string): Buffer =>
    readFileSync(createRequire(import.meta.url).resolve(`temml/dist/${file}`));
  return read('Temml-Local.css')
    .toString()
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace("'Temml.woff2'", `'data:font/woff2;base64,${read('Temml.woff2').toString('base64')}'`);
}

/** What every page shares. Fonts are the reader's own. */
export const PAGE_STYLE = `
:root {
  color-scheme: light dark;
  --paper: #fff; --ink: #1c1c1a; --quiet: #5c5c57; --rule: #d6d4cc; --tint: #f6f5f1; --link: #17508f;
  --pass: #17663a; --pass-tint: #e6f2ea; --fail: #b0201a; --fail-tint: #fcebe9;
  --inconclusive: #7d5200; --inconclusive-tint: #fcf1d8;
  --serif: Charter, 'Bitstream Charter', 'Charis SIL', 'Sitka Text', Cambria, 'Noto Serif', Georgia, serif;
  --sans: system-ui, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif;
  --mono: ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --paper: #17181a; --ink: #e6e4de; --quiet: #a9a8a1; --rule: #3d3f43; --tint: #212326; --link: #8dbcf2;
    --pass: #76cf98; --pass-tint: #19301f; --fail: #ff948a; --fail-tint: #3c1d1b;
    --inconclusive: #ecc062; --inconclusive-tint: #362b11;
  }
  figure svg { filter: brightness(1.25); }
  figure svg:has(image) { filter: none; }
}
* { box-sizing: border-box; }
html { background: var(--paper); color: var(--ink); font: 100%/1.5 var(--serif); text-size-adjust: 100%; }
body { max-width: 58rem; margin: 0 auto; padding: 1rem 1.5rem 4rem; overflow-wrap: break-word; }
h1, h2, h3, h4 { line-height: 1.25; font-weight: 600; break-after: avoid; }
h1 { font-size: 1.9rem; margin: 1.4rem 0 0.6rem; }
h2 { font-size: 1.3rem; margin: 2.4rem 0 0.7rem; }
h3 { font-size: 1.08rem; margin: 1.6rem 0 0.4rem; }
p, ul, ol { margin: 0.6rem 0; }
a { color: var(--link); text-decoration-thickness: 1px; text-underline-offset: 0.15em; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
sub, sup { font-size: 0.75em; line-height: 0; }
code, pre { font: 0.8rem/1.5 var(--mono); overflow-wrap: anywhere; white-space: pre-wrap; }
pre { margin: 0.5rem 0; padding: 0.6rem 0.8rem; background: var(--tint); }
.command { user-select: all; }
.quiet { color: var(--quiet); }
summary { cursor: pointer; }

math {
  font-family: 'STIX Two Math', 'Cambria Math', 'Latin Modern Math', 'Libertinus Math', 'Noto Sans Math',
    'DejaVu Math TeX Gyre', math;
}
.display { display: block; margin: 0.15rem 0; padding: 0.3rem 2px; text-align: center; }
.display > math { justify-content: safe center; }
.tag { font: 0.75rem var(--sans); }
.display .tag { display: inline-block; margin-left: 0.6em; }

.scrolls { position: relative; margin: 1rem 0; }
/* A shaded edge with an arrow shows that there is more to the right. At the end, a patch of the ground covers it. */
@media screen {
  .scrolls, .display {
    overflow: auto hidden;
    background:
      linear-gradient(var(--ground, var(--paper)) 0 0) right / 24px 100% no-repeat local,
      conic-gradient(from 235deg at right, var(--link) 70deg, transparent 0) right 2px top min(50%, 5rem) / 9px 14px no-repeat,
      linear-gradient(to left, color-mix(in srgb, var(--link) 40%, transparent), transparent) right / 22px calc(100% - 4px) no-repeat;
  }
}
table { border-collapse: collapse; border-block: 1.5px solid var(--ink); font-size: 0.88rem; }
caption { padding-bottom: 0.35rem; text-align: left; }
thead { border-bottom: 1px solid var(--ink); }
th, td { padding: 0.28rem 0.7rem; text-align: left; vertical-align: baseline; }
th { font-weight: 600; }
tr, figure { break-inside: avoid; }
.number { text-align: right; font-variant-numeric: lining-nums tabular-nums; }
td.number { white-space: nowrap; }

.facts { display: grid; grid-template-columns: fit-content(35%) minmax(0, 1fr); gap: 0.15rem 1.2rem; }
.facts { align-items: baseline; margin: 0.7rem 0; font-size: 0.88rem; }
.facts dt { color: var(--quiet); }
.facts dd { margin: 0; }

.pass { --tone: var(--pass); --tone-tint: var(--pass-tint); }
.fail { --tone: var(--fail); --tone-tint: var(--fail-tint); }
.inconclusive { --tone: var(--inconclusive); --tone-tint: var(--inconclusive-tint); }
.not-applicable { --tone: var(--quiet); --tone-tint: var(--tint); }
.verdict { color: var(--tone); font: 600 0.82rem var(--sans); white-space: nowrap; }

figure { max-width: 40rem; margin: 1.5rem auto; }
figure svg { display: block; width: 100%; height: auto; }
figcaption { margin-top: 0.3rem; font-size: 0.88rem; }
.downloads { font: 0.75rem var(--sans); white-space: nowrap; }

@media screen and (max-width: 40rem) {
  body { padding-inline: 0.9rem; }
  h1 { font-size: 1.5rem; }
  table { font-size: 0.8rem; }
  caption { position: sticky; left: 0; max-width: calc(100vw - 3rem); }
  th, td { padding-inline: 0.3rem; }
  figure svg { font-size: 16px; }
  .display { font-size: 0.92em; }
}
@media print {
  @page { margin: 18mm; }
  html { font-size: 9.5pt; print-color-adjust: exact; }
  body { max-width: none; padding: 0; }
  nav, .downloads { display: none !important; }
  a { color: inherit; text-decoration: none; }
  details::details-content { content-visibility: visible; }
}
`;
