npm run verify -- --baseline reports/baseline.json

# Chromium and Firefox read that report.
REPORT=reports/latest npx vitest run --config test/browser/vitest.config.js
