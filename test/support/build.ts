export { buildIfStale as setup } from '#scripts/build';
