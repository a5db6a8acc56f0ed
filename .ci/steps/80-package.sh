# Installs the package as users do, from a tarball and from a git URL, each into an empty folder.
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fingerprint() { find node_modules/wavecheck -type f -printf '%p %s %T@\n' | sort | sha256sum; }

try() (
  mkdir "$scratch/$1" && cd "$scratch/$1"
  echo '{"private": true}' >package.json
  npm install --no-audit --no-fund --prefer-offline --loglevel=error "$2"
  before=$(fingerprint)
  npx wavecheck verify --profile quick | tail -n 6
  test -s reports/latest/index.html

  cat >use.mts <<'PROGRAM'
import { fromSeries, h1, type Field } from 'wavecheck';
const u: Field = fromSeries(2 * Math.PI, { sin: [1] });
if (Math.abs(h1(u, u) - 2 * Math.PI) > 1e-14) throw new Error('|sin|² must be 2π');
// @ts-expect-error If the types were missing, this line would be no error.
export const wrong: string = h1(u, u);
PROGRAM
  node "$checkout/node_modules/typescript/bin/tsc" --strict --module nodenext --target es2022 use.mts
  node use.mjs

  if [[ $1 == tarball ]]; then (cd "$checkout" && node scripts/run-doc-examples.js "$scratch/$1"); fi
  [[ $(fingerprint) == "$before" ]] || { echo "wavecheck wrote into its own folder" >&2; exit 1; }
)

npm pack --loglevel=error --pack-destination "$scratch" >/dev/null
try tarball "$scratch"/wavecheck-*.tgz
try git "git+file://$checkout"
