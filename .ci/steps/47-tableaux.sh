# A fully implicit tableau and one with a negative weight take other ways through the solver and the checks.
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
for method in gauss2 triple-jump; do
  npm run -s verify -- runge-kutta constraints prop-3.1 thm-3.1 slope-balance lemma-2 thm-3.2 --profile quick --method "$method" --out "$out" | tail -n 8
done
