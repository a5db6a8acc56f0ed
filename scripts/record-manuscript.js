// node scripts/record-manuscript.js FILE: prints the record of the authors' TeX, which is reports/recorded/manuscript.json.
import { readManuscript } from '#manuscript/manuscript';
import { recordOf } from '#manuscript/revision/record';
import { PAPER } from '#paper';

const { clauses, ...head } = recordOf(readManuscript(process.argv[2]), PAPER);
// One clause to a line, so that two records can be compared.
const lines = clauses.map((clause) => JSON.stringify(clause)).join(',\n');
console.log(`${JSON.stringify(head).slice(0, -1)},"clauses":[\n${lines}\n]}`);
