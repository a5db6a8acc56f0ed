/** index.html shows the article that the address names. A browser without :has() shows them all. */
const ONE_ARTICLE = `
article, #all { scroll-margin-top: 100vh; }
#all:not(:target) > article:not(:target, :has(:target), #overview) { display: none; }
#all:has(:target) > #overview:not(:target, :has(:target)) { display: none; }
#all:target > article + article { margin-top: 4rem; border-top: 3px double var(--rule); break-before: page; }
#all:target .neighbours { display: none; }
.masthead { display: flex; flex-wrap: wrap; gap: 0.2rem 1.2rem; padding-bottom: 0.5rem; }
.masthead { border-bottom: 1px solid var(--rule); font: 0.82rem/1.9 var(--sans); }
.masthead b { margin-right: auto; }
.masthead a { text-decoration: none; }
.neighbours { display: flex; justify-content: space-between; gap: 2rem; margin-top: 2.5rem; font-size: 0.88rem; }
`;

const TEXT = `
small { color: var(--quiet); font-size: 0.78rem; }
.kicker { margin: 1.2rem 0 0; color: var(--quiet); font-size: 0.88rem; }
h1 + h2 { margin-top: 1rem; }
.kicker + h1 { margin-top: 0.5rem; }
h3 + .kicker { margin-top: -0.3rem; }
.lede .verdict { margin-right: 0.4rem; padding: 0.15rem 0.55rem; border-radius: 3px; background: var(--tone-tint); }
.headline { display: flex; align-items: baseline; gap: 0.6rem; overflow-wrap: anywhere; }
.headline .verdict { font-size: 0.95em; }
.message { white-space: pre-wrap; overflow-wrap: anywhere; }
.note { font-size: 0.92rem; }
.notice { --ground: var(--tint); padding: 0.6rem 0.9rem; border: 1px solid var(--rule); background: var(--tint); font-size: 0.92rem; }
details { margin: 1rem 0; }
.working { margin: 0.4rem 0; font-size: 0.92rem; }
.working[open] { margin-bottom: 1.5rem; }
.working dt { margin-top: 0.6rem; font-weight: 600; }
.working dd { margin: 0 0 0 1.2rem; padding: 0.25rem 2px; }

.kind { display: inline-block; padding: 0 0.45em; border: 1px solid var(--ink); border-radius: 3px; }
.kind { font: 0.72rem/1.5 var(--sans); white-space: nowrap; }
.kind.exact { background: var(--ink); color: var(--paper); font-weight: 600; }
.kind.round-off { background: var(--rule); }
.kind.statistical { border-style: dashed; }
.kind.observed { border: 1px dotted var(--quiet); border-radius: 1em; color: var(--quiet); font-style: italic; }

.problem { margin: 1.1rem 0; padding: 0.3rem 1rem; border-left: 4px solid var(--tone); background: var(--tone-tint); }
.problem { --ground: var(--tone-tint); font-size: 0.92rem; }
.problem h2 { margin: 0.6rem 0; font-size: 1.05rem; }
.problem h3 { margin: 0.9rem 0 0; font-size: 0.92rem; }
.problem ul { padding-left: 1.1rem; }
.problem li + li { margin-top: 0.4rem; }
.problem .message { margin-block: 0.25rem; }
.problem .cause { margin: 0 0 0.6rem 1rem; }
.problem pre { background: var(--paper); }
`;

const OVERVIEW = `
.answer { font-size: 0.88rem; }
.answer h2 { margin: 1.2rem 0 0.5rem; padding-bottom: 0.25rem; border-bottom: 1px solid var(--rule); font-size: 1.08rem; }
.answer p { margin-block: 0.4rem; }
.weighty { margin: 0; padding: 0; list-style: none; }
.weighty li { display: grid; grid-template-columns: 4.4rem minmax(0, 1fr); align-items: baseline; margin-bottom: 0.3rem; }
.weighty small { display: block; }
.weight { font: 600 0.72rem/1.5 var(--sans); color: var(--quiet); text-transform: uppercase; }
.weight.error { color: var(--fail); }
.weight.gap { color: var(--inconclusive); }
.weighty a, .statements a, .contents a { text-decoration-color: var(--rule); }
.kinds { display: grid; grid-template-columns: repeat(auto-fill, minmax(9.5rem, 1fr)); gap: 0.4rem 1.2rem; margin: 0; padding: 0; list-style: none; }
.kinds b { font-size: 1.3rem; vertical-align: -0.1em; }
.kinds small { display: block; line-height: 1.35; }
.statements { width: 100%; }
.statements tbody th { font-weight: normal; }
.statements small { display: inline-block; }
.statements th small { display: block; }
.statements tbody tr + tr { border-top: 1px solid var(--rule); }
.statements td:nth-child(2) { color: var(--quiet); white-space: nowrap; }
.statements thead th:nth-child(3) { width: 40%; }
.statements tr:is(.fail, .inconclusive) { background: var(--tone-tint); }
.graph { display: block; max-width: 100%; margin: auto; font: 13px var(--sans); text-anchor: middle; }
.graph .edges { fill: none; stroke: var(--quiet); }
.graph rect { fill: var(--tone-tint); stroke: var(--tone); }
.graph text { fill: var(--ink); }
.graph a { text-decoration: none; }
.graph .fail rect, .graph a:hover rect { stroke-width: 2.5; }
.graph .absent rect { fill: none; stroke: var(--quiet); stroke-dasharray: 4 3; }
`;

const STATEMENT = `
.claim { --ground: var(--tint); margin: 1.3rem 0; padding: 0.3rem 1.1rem; border-left: 3px solid var(--ink); background: var(--tint); }
.claim h2 { margin: 0.8rem 0 0; font-size: 1rem; }
.claim ul { padding-left: 1.2rem; }
.contents { padding: 0; list-style: none; font-size: 0.92rem; }
.check { margin-top: 2.2rem; border-top: 1px solid var(--rule); }
.check header { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 0 1rem; break-after: avoid; }
.check h3 { margin-top: 0.9rem; }
.check header p { margin: 0; }
.check header .verdict { margin-left: 0.5rem; }
.readings { width: 100%; margin: 1rem 0; }
.readings thead { font-size: 0.78rem; white-space: nowrap; }
.readings thead th:nth-child(2) { width: 23%; }
.readings thead th:nth-child(3) { width: 12rem; }
.readings thead th:nth-child(4) { width: 6.5rem; }
.readings tbody + tbody { border-top: 1px solid var(--rule); }
.readings tbody th { font-weight: normal; overflow-wrap: anywhere; }
.readings tbody :is(th, td) { vertical-align: top; line-height: 1.35; }
.readings small { display: block; }
.readings .remark td { padding-block: 0 0.45rem; color: var(--quiet); font-size: 0.78rem; }
.gauge { display: block; width: 10rem; margin-block: 0.1rem; fill: var(--ink); }
.gauge .allowed { fill: var(--pass); opacity: 0.22; }
.gauge .scale { stroke: var(--quiet); stroke-width: 0.6; }
.gauge .limit { stroke: var(--ink); stroke-width: 1.5; }
.gauge .control { fill: var(--paper); stroke: var(--ink); stroke-width: 1.4; }
.evidence { width: 100%; margin: 0.8rem 0; border-color: var(--rule); }
.evidence caption { color: var(--quiet); font-size: 0.78rem; }
.evidence th { font-weight: normal; }
.evidence :is(th, td) { padding-block: 0.12rem; }
`;

const APPENDICES = `
.equations { padding: 0; list-style: none; }
.equations > li { display: grid; grid-template-columns: 9rem minmax(0, 1fr); gap: 0 1rem; border-top: 1px solid var(--rule); break-inside: avoid; }
.equations .kicker { margin: 0.7rem 0; font-size: 0.82rem; }
.equations .weighty { font-size: 0.82rem; }
.equations li:target { --ground: var(--tint); background: var(--tint); }
.numbers { display: grid; grid-template-columns: repeat(auto-fill, 3.8rem); line-height: 1.8; }
.covers { margin: 0 0 0.6rem; font-size: 0.82rem; }
.covers > span { display: inline-block; margin-right: 0.8em; }
.mutants { width: 100%; font: 0.78rem var(--sans); }
.mutants :is(th, td) { padding: 0.15rem 0.4rem; font-weight: normal; overflow-wrap: anywhere; }
.mutants .number { white-space: nowrap; }
.fates { padding: 0; list-style: none; }
:is(.mutants, .fates) i { display: inline-block; box-sizing: border-box; width: 7px; height: 14px; margin-right: 2px; vertical-align: middle; background: var(--ink); print-color-adjust: exact; }
:is(.mutants, .fates) :is(.same, .assumed) { height: 7px; border: 1px solid var(--ink); background: none; }
:is(.mutants, .fates) .assumed { border-radius: 50%; }
:is(.mutants, .fates) .weaker { height: 2px; }
:is(.mutants, .fates) :is(.stronger, .no-answer) { border: 2px solid var(--inconclusive); background: none; }
:is(.mutants, .fates) .no-answer { border-style: dotted; }
:is(.mutants, .fates) .survived { border-radius: 50%; width: 14px; background: var(--fail); }
.survivors { font-size: 0.88rem; overflow-wrap: anywhere; }
.survivors dt { margin-top: 0.6rem; }
.matrix { width: 100%; font: 0.72rem var(--sans); }
.matrix tr > :first-child { position: sticky; left: 0; background: var(--paper); }
.matrix :is(th, td) { padding: 0.22rem 3px; vertical-align: middle; font-weight: normal; white-space: nowrap; }
.matrix thead th { vertical-align: bottom; }
.matrix thead span { writing-mode: vertical-rl; rotate: 180deg; }
.matrix td + td, .matrix th + th + th { border-left: 1px solid var(--rule); text-align: center; }
.matrix tbody tr:nth-child(5n) { border-bottom: 1px solid var(--rule); }
.matrix tbody tr:hover { background: var(--tint); }
.matrix a { display: block; line-height: 24px; margin-block: -0.22rem; text-decoration: none; }
.matrix i { display: inline-block; width: 4px; height: 2px; margin-inline: 0.5px; background: var(--rule); vertical-align: middle; }
.matrix .caught { height: 14px; background: var(--ink); }
.matrix .unanswered { height: 7px; border: 1px solid var(--inconclusive); background: none; }
.faults { font-size: 0.88rem; }
.faults dt { margin-top: 0.7rem; break-after: avoid; }
.faults dt code { font-weight: 600; }
.faults dd { margin-left: 1.2rem; color: var(--quiet); font-size: 0.78rem; }
`;

/** On a phone the rows of the wide tables become small blocks. */
const PHONE_AND_PRINT = `
@media screen and (max-width: 40rem) {
  .masthead { column-gap: 0.9rem; }
  .claim, .problem { padding-inline: 0.7rem; }
  .statements thead, .readings thead { display: none; }
  .statements tr, .readings tr { display: grid; padding-block: 0.3rem; }
  .statements tr { grid-template-columns: auto 1fr; }
  .statements tr > *, .readings tr > * { padding-block: 0.1rem; }
  .statements tr > :nth-child(n + 3) { grid-column: 1 / -1; }
  .readings .remark, .readings .remark td { display: block; padding-top: 0; }
  .readings tr { grid-template: 'name name result' 'value gauge gauge' / minmax(0, 1fr) 5rem 6rem; }
  .readings tr > :nth-child(1) { grid-area: name; }
  .readings tr > :nth-child(2) { grid-area: value; }
  .readings tr > :nth-child(3) { grid-area: gauge; }
  .readings tr > :nth-child(4) { grid-area: result; text-align: right; }
  .readings td .verdict { white-space: normal; }
  .equations > li { display: block; }
  .equations .kicker { margin-bottom: 0; }
}
@media print {
  .neighbours { display: none; }
  .graph { min-width: 0 !important; max-height: 20cm; }
  .matrix { zoom: 0.75; }
  .matrix :is(th, td) { padding-inline: 1px; white-space: normal; }
}
`;

export const REPORT_STYLE = [ONE_ARTICLE, TEXT, OVERVIEW, STATEMENT, APPENDICES, PHONE_AND_PRINT].join('');
