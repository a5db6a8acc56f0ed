npm run -s lint
npm run -s typecheck
