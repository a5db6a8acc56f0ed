# Both adapters go through every black-box check. Octave takes the quick profile, since it is several times slower.
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
# Debian's python3-numpy belongs to Debian's Python, which need not be the first on the PATH.
npm run -s verify -- --out "$out/python" --solver "/usr/bin/python3 examples/solver.py"
npm run -s verify -- --out "$out/octave" --solver "octave-cli --quiet --no-history examples/solver.m" --profile quick
