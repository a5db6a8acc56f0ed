# The letter compiles with plain LaTeX, also when it has to quote a refuted formula.
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
echo '{"C_J": "C_J = 1/4 K_1^2 + B^2 + B K_2"}' >"$out/amend.json"
npm run -s verify -- prop-2.3/young-steps --profile quick --amend "$out/amend.json" --out "$out" >/dev/null || [[ $? -eq 1 ]]
(cd "$out" && pdflatex -interaction=nonstopmode -halt-on-error letter.tex | tail -n 2)
