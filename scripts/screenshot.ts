// Takes the README's picture: the first screen of a report, as it opens.
//
//   npm start && npm run screenshot [-- gcdlab-report/index.html docs/report.png]
import { pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.ts';

const [report = 'gcdlab-report/index.html', picture = 'docs/report.png'] = process.argv.slice(2);

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1152, height: 800 }, colorScheme: 'light' });
  await page.goto(pathToFileURL(report).href);
  await page.screenshot({ path: picture });
  console.log(`Wrote ${picture}`);
} finally {
  await browser.close();
}
