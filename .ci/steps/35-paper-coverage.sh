# The paper's source is not part of this repository.
if [[ -f ../shared/paper.tex ]]; then
  node scripts/compare-coverage.js ../shared/paper.tex
else
  echo "skipped: the paper's source is not at hand"
fi
