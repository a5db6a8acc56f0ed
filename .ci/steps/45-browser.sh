node scripts/set-up.js
npx vitest run --config test/browser/vitest.config.js
