# If REPORT names the folder of a whole report, the tests read that one. Otherwise they run `verify` for it.
node scripts/set-up.js
npx vitest run --config test/browser/vitest.config.js
