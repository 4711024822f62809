import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../scripts/browser.js';

/** Starts Chromium for the tests of a file, and gives a function that opens a page from disk. */
export function useBrowser() {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser?.close());
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

  return async (file, { hash = '', ...options } = {}) => {
    const page = await browser.newPage(options);
    const url = pathToFileURL(file).href;
    /** All that a page must never do. */
    page.faults = [];
    page.on('request', (request) => request.url().startsWith(url) || page.faults.push(request.url()));
    page.on('console', (message) => page.faults.push(message.text()));
    page.on('pageerror', (error) => page.faults.push(error.message));
    await page.route(/^https?:/, (route) => route.abort());
    await page.goto(url + hash);
    return page;
  };
}
