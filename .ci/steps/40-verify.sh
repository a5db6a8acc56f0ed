npm run verify -- --baseline reports/baseline.json
