# The record has to be that of the authors' TeX, and each sample revision has to get its expected verdict.
samples=../shared/manuscript
if [[ ! -f $samples/paper.tex ]]; then
  echo "skipped: there is no $samples/paper.tex"
  exit 0
fi

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
node scripts/set-up.js
if ! node scripts/record-manuscript.js "$samples/paper.tex" | cmp - reports/recorded/manuscript.json; then
  echo "The record is out of date: node scripts/record-manuscript.js $samples/paper.tex >reports/recorded/manuscript.json"
  exit 1
fi

node --input-type=module - "$samples" "$folder/revised.tex" <<'JS'
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';
import { verify } from '#entry';

const [samples, manuscript] = process.argv.slice(2);
const revisions = parse(readFileSync(`${samples}/revisions.yaml`, 'utf8'));
for (const { expect, what, edits } of [{ expect: 'unchanged', what: 'no edit', edits: [] }, ...revisions]) {
  const lines = readFileSync(`${samples}/paper.tex`, 'utf8').split('\n');
  for (const [line, before, now] of edits) lines[line - 1] = lines[line - 1].replace(before, () => now);
  writeFileSync(manuscript, lines.join('\n'));
  // Changes are judged whichever statements are named, so one quick check is enough.
  const statements = ['nonlocal-form/equivalence-proof'];
  const summary = await verify({ statements, manuscript, profile: 'quick', threads: 1 });
  const { changes, references } = summary.manuscript;
  console.log(`${what}: ${JSON.stringify(summary.manuscript)}`);

  const isChange = !['unchanged', 'stale-reference'].includes(expect);
  assert.deepEqual(changes.map(({ line, status }) => [line, status]), isChange ? [[edits[0][0], expect]] : []);
  assert.equal(references.some(({ problem }) => problem.includes('was typed')), expect === 'stale-reference');
  assert.equal(summary.verdict, { refuted: 'fail', 'not-judged': 'inconclusive' }[expect] ?? 'pass');
}
JS
