// Redraws docs/report.png from the first screen of a report:
//   npm run verify && node scripts/report-picture.js [FOLDER [PICTURE]]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchBrowser } from './browser.js';

const folder = process.argv[2] ?? 'reports/latest';
if (!JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8')).complete) {
  throw new Error(`${folder} holds a partial run.`);
}

const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 960, height: 1200 });
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  const lastRow = await (await page.$('.statements tbody tr:nth-child(6)')).boundingBox();
  await page.screenshot({
    path: process.argv[3] ?? fileURLToPath(new URL('../docs/report.png', import.meta.url)),
    clip: { x: 0, y: 0, width: 960, height: lastRow.y + lastRow.height },
  });
} finally {
  await browser.close();
}
