npm run -s wavecheck -- faults --claims --sample 100 --seed 1
