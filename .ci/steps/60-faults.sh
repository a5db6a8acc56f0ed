# `npm test` shows that every fault is caught. The whole matrix takes over ten minutes, so the command gets three rows.
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
npm run -s wavecheck -- faults aliasing p-not-updated coin-tosses --out "$out" | grep -v '^    '
