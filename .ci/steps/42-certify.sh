# Coq checks every theorem afresh, coqchk reads the result again, and each wrong variant has to be refused.
# certify itself refuses an admitted proof and any axiom outside verify/algebra/coq/axioms.ts.
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
npm run -s wavecheck -- certify --audit --out "$out/paper"

if grep -rnwE 'Admitted|admit|Axioms?|Parameters?|Conjecture|Unset|Timeout|timeout' "$out/paper" --include='*.v'; then
  echo "A Coq source assumes something, or depends on the clock." >&2
  exit 1
fi

theorems() { node -p "JSON.stringify(JSON.parse(fs.readFileSync('$1')).theorems.map((t) => [t.name, t.digest, t.accepted, t.kind]))"; }
if [[ $(theorems "$out/paper/certificate.json") != "$(theorems reports/recorded/certificate.json)" ]]; then
  echo "reports/recorded/certificate.json is stale. Renew it with: npm run record-certificate" >&2
  exit 1
fi

echo '{"C_J": "C_J = 1/2 K_1^2 + B^2"}' >"$out/false.json"
status=0
npm run -s wavecheck -- certify prop-2.3 --amend "$out/false.json" --out "$out/amended" || status=$?
[[ $status -eq 1 ]] || { echo "A false formula gave the exit code $status, not 1." >&2; exit 1; }

# The project stands alone: a small one is written where Coq is not found, and then built as its README says.
status=0
node=$(command -v node)
PATH=$out "$node" dist/cli/main.js certify thm-2.1/comparison-proof --out "$out/alone" >/dev/null 2>&1 || status=$?
[[ $status -eq 3 ]] || { echo "Without Coq the exit code was $status, not 3." >&2; exit 1; }
(cd "$out/alone" && coq_makefile -f _CoqProject -o Makefile && make -s >/dev/null)
