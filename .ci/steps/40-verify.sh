npm run verify -- --baseline reports/baseline.json

# A fully implicit tableau and one with a negative weight take other ways through the solver and the checks.
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
for method in gauss2 triple-jump; do
  npm run -s verify -- --profile quick --method "$method" --out "$out" | tail -n 8
done
