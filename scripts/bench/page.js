// Times the HTML report in Chromium.
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../browser.js';

const ROUNDS = 3;
const SEARCHES = [
  ['#requirements', 'rqt-777'],
  ['#requirements', 'motor'],
  ['#requirements', 'number_77777'],
  ['#tests', 'number_77777'],
];
const PAINTED = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))';

async function secondsOf(page, work) {
  const start = performance.now();
  await work();
  await page.evaluate(PAINTED);
  return (performance.now() - start) / 1000;
}

/** The median seconds until the page is drawn with all of it loaded, and for the slowest of a few searches. */
export async function measurePage(file) {
  const browser = await launchBrowser();
  const [ready, search] = [[], []];
  try {
    for (let round = 0; round < ROUNDS; round++) {
      const page = await browser.newPage();
      ready.push(await secondsOf(page, () => page.goto(pathToFileURL(file).href)));
      const times = [];
      for (const [section, words] of SEARCHES) {
        await page.focus(`${section} input`);
        await page.keyboard.press('ControlOrMeta+A');
        times.push(await secondsOf(page, () => page.keyboard.insertText(words)));
        if ((await page.locator(`${section} .on`).count()) === 0) throw new Error(`"${words}" finds nothing.`);
      }
      search.push(Math.max(...times));
      await page.close();
    }
  } finally {
    await browser.close();
  }
  const median = (values) => values.sort((left, right) => left - right)[ROUNDS >> 1];
  return { ready: median(ready), search: median(search) };
}
