npm run -s wavecheck -- faults | grep -v '^    '
