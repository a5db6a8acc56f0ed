// node report.js OUT METHOD [AMENDMENTS]: writes the paper's report, and prints every module that was loaded.
import { Session } from 'node:inspector';
import { provenanceOf, runVerification, settingsOf } from '#harness';
import { readAmendments } from '#any-paper/amendments';
import { formulaListing } from '#any-paper/formula-listing';
import { runOnPaper } from '#any-paper/run-on-paper';
import { withFormulas } from '#report/typeset-formulas';
import { writeReport } from '#report/write';
import { createSolver } from '#solver';
import { HEAT_PAPER as paper } from './paper.js';

const [out, method, amend] = process.argv.slice(2);
const amendments = amend && readAmendments(amend, paper.formulary);
const settings = { ...settingsOf({ profile: 'quick', method }), amendments };
const examiner = {
  ids: paper.checks.ids(),
  async *examine(ids) {
    for (const id of ids) yield runOnPaper(paper, createSolver(settings), { id, settings });
  },
};
const provenance = provenanceOf(settings, { command: 'node report.js', amendmentFile: amend });
const run = await runVerification(examiner, { ...paper, names: [], settings, provenance });
const { formulas } = await formulaListing(paper, amendments);
await writeReport(out, withFormulas(run, formulas), paper);

// A debugger that attaches is told of all the modules so far.
const modules = [];
const session = new Session();
session.connect();
session.on('Debugger.scriptParsed', ({ params }) => modules.push(params.url));
session.post('Debugger.enable');
session.disconnect();
console.log(modules.join('\n'));
