# Each adapter goes through every check of its protocol. Octave takes the quick profile, since it is several times slower.
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
# Debian's python3-numpy belongs to Debian's Python, which need not be the first on the PATH.
npm run -s verify -- --out "$out/python" --solver "/usr/bin/python3 examples/solver.py"
npm run -s verify -- --out "$out/octave" --solver "octave-cli --quiet --no-history examples/solver.m" --profile quick

npm run -s verify -- --out "$out/grid-python" --solver "/usr/bin/python3 examples/grid_differences.py"
# The two examples of other equations go through their limit alone, since the tests have solvers of their kinds.
npm run -s verify -- equation/limit --out "$out/system" --profile quick \
  --solver "/usr/bin/python3 examples/grid_two_component.py" --equation examples/claims/two-component.yaml
npm run -s verify -- noise/limit --out "$out/transport" --profile quick \
  --solver "/usr/bin/python3 examples/grid_transport_noise.py" --equation examples/claims/transport-noise.yaml
npm run -s verify -- --out "$out/grid-octave" --solver "octave-cli --quiet --no-history examples/grid_spectral.m" --profile quick
cc -O2 -Wall -Wextra -Werror -o "$out/upwind" examples/grid_upwind.c -lm
npm run -s verify -- --out "$out/grid-c" --solver "$out/upwind"
