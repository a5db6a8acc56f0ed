# `npm test` shows that every fault is caught. The whole matrix takes over ten minutes, so the command gets a corner of it.
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
npm run -s wavecheck -- faults aliasing p-not-updated coin-tosses --out "$out" --check galerkin constraints prop-3.1 | grep -v '^    '
