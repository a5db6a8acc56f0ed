# The newest Node that we support runs the tests that lean on Node itself, and a quick verify.
if ! command -v micromamba >/dev/null; then
  echo "skipped: Node 24 comes from conda-forge, and there is no micromamba"
  exit 0
fi
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
micromamba create --yes --quiet --prefix "$scratch/node" --channel conda-forge 'nodejs=24'
node scripts/set-up.js
main=$PWD/dist/cli/main.js

# The two Nodes read this expression to other last bits. One begins the run, and the other goes on with it.
cat >"$scratch/problem.json" <<'JSON'
{ "initial": { "expression": "0.3 sin(x)^3 + 0.1 (2 + cos(x))^1.7", "removeMean": true },
  "modes": 42, "dt": 0.01, "endTime": 0.5, "noise": { "amplitude": 0.5 }, "paths": 4 }
JSON
(
  cd "$scratch"
  node "$main" simulate problem.json --shard 1/2 --out shards
  node/bin/node "$main" simulate problem.json --shard 1/2 --out shards --resume
  node/bin/node "$main" simulate problem.json --shard 2/2 --out shards
  node/bin/node "$main" merge shards --out merged
)

export PATH=$scratch/node/bin:$PATH
node --version
node node_modules/vitest/vitest.mjs run --reporter=dot test/src/{galerkin,runs,text} test/cli/real-machines* test/stored
node "$main" verify --profile quick --out "$scratch/report" | tail -n 6
