# Gates a solver with wavecheck. Copy this to .github/workflows/wavecheck.yml and fill in the two lines under `env`.
# Make the baseline once, and commit it:
#   wavecheck verify --solver "python3 solver.py" --baseline reports/baseline.json --update-baseline
name: wavecheck

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read
  checks: write # For the test report.

env:
  # wavecheck is not on a public registry: give the path of a tarball from `npm pack`, or git+URL#COMMIT.
  WAVECHECK: ./vendor/wavecheck-0.1.0.tgz
  SOLVER: python3 solver.py

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - uses: actions/setup-python@v7
        with:
          python-version: '3.12'

      - name: Install what the solver needs
        run: pip install numpy

      - name: Install wavecheck
        run: |
          npm install --prefix "$RUNNER_TEMP/wavecheck" "$WAVECHECK"
          echo "$RUNNER_TEMP/wavecheck/node_modules/.bin" >> "$GITHUB_PATH"

      - name: Verify
        run: wavecheck verify --solver "$SOLVER" --baseline reports/baseline.json

      # The steps below matter most when the one above has failed.
      - name: Show the summary on the run's page
        if: ${{ !cancelled() && hashFiles('reports/latest/summary.md') != '' }}
        run: cat reports/latest/summary.md >> "$GITHUB_STEP_SUMMARY"

      - name: Show each check as a test
        if: ${{ !cancelled() && hashFiles('reports/latest/junit.xml') != '' }}
        uses: mikepenz/action-junit-report@v6
        with:
          report_paths: reports/latest/junit.xml
          # A pull request from a fork may not create a check.
          annotate_only: ${{ github.event.pull_request.head.repo.fork == true }}

      - name: Keep the report and the failing requests
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: wavecheck-report
          path: reports/latest
