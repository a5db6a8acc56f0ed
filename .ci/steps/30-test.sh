results=$(mktemp)
trap 'rm -f "$results"' EXIT
status=0
npm test -- --coverage --reporter=default --reporter=json --outputFile.json="$results" || status=$?
node -e '
  const { numPassedTests, numFailedTests } = JSON.parse(fs.readFileSync(process.argv[1], "utf8"));
  console.log(`${numPassedTests} passed, ${numFailedTests} failed`);
' "$results"
exit "$status"
