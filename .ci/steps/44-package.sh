# Installs the package as users do, from a tarball and from a git URL, each into an empty folder.
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fingerprint() { find node_modules/wavecheck -type f -printf '%p %s %T@\n' | sort | sha256sum; }

# A user's own vitest file passes, and says what is wrong once the solver is.
gate_in_vitest() {
  npm install --no-audit --no-fund --prefer-offline --loglevel=error "vitest@$(node -p "require('$checkout/node_modules/vitest/package.json').version")"
  npm pkg set type=module
  mkdir own && cp node_modules/wavecheck/examples/differences{,.test}.ts own
  node "$checkout/node_modules/typescript/bin/tsc" --strict --module nodenext --target es2022 --skipLibCheck --noEmit own/*.ts
  npx vitest run --dir own
  sed -i 's/0\.5 \*/0.5005 */' own/differences.ts
  if npx vitest run --dir own >vitest.log 2>&1; then echo "a wrong solver passed in vitest" >&2; exit 1; fi
  grep 'Likely cause: .*0.5005 u_x^2 in place' vitest.log
}

try() (
  mkdir "$scratch/$1" && cd "$scratch/$1"
  echo '{"private": true}' >package.json
  npm install --no-audit --no-fund --prefer-offline --loglevel=error "$2"
  before=$(fingerprint)
  npx --no wavecheck verify "${@:3}" --profile quick | tail -n 6
  test -s reports/latest/index.html

  cat >use.mts <<'PROGRAM'
import { fromSeries, h1, type Field } from 'wavecheck';
const u: Field = fromSeries(2 * Math.PI, { sin: [1] });
if (Math.abs(h1(u, u) - 2 * Math.PI) > 1e-14) throw new Error('|sin|² must be 2π');
// @ts-expect-error If the types were missing, this line would be no error.
export const wrong: string = h1(u, u);

import { verify } from 'wavecheck/verify';
const { verdict } = await verify({
  statements: ['equation/steps'],
  solver: { hello: { name: 'idle', order: 1, grid: { order: 1 } }, advance: ({ values }) => ({ values }) },
});
if (verdict !== 'fail') throw new Error('A solver that does nothing must fail');
// @ts-expect-error There is no such verdict.
export const unknown: typeof verdict = 'maybe';
PROGRAM
  node "$checkout/node_modules/typescript/bin/tsc" --strict --module nodenext --target es2022 use.mts
  node use.mjs

  if [[ $1 == tarball ]]; then (cd "$checkout" && node scripts/run-doc-examples.js "$scratch/$1"); fi
  [[ $(fingerprint) == "$before" ]] || { echo "wavecheck wrote into its own folder" >&2; exit 1; }
  if [[ $1 == tarball ]]; then gate_in_vitest; fi
)

npm pack --loglevel=error --pack-destination "$scratch" >/dev/null
try tarball "$scratch"/wavecheck-*.tgz
try git "git+file://$checkout" prop-3.1
