// Finds or installs the Chromium in which the tests and the benchmark open the HTML report.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

const NAMES = ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  String.raw`C:\Program Files\Google\Chrome\Application\chrome.exe`,
  String.raw`C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe`,
];

function findBrowser() {
  const onPath = NAMES.flatMap((name) =>
    process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)),
  );
  return [process.env.CHROME_BIN, ...onPath, ...PLACES].find((file) => file && existsSync(file));
}

/** Installs Debian's package if the machine has no browser. Where that is impossible, the tests of the page fail. */
export function ensureBrowser() {
  if (findBrowser() || !existsSync('/usr/bin/apt-get') || process.getuid() !== 0) return;
  console.log('Installing Chromium');
  const options = {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync(
    'apt-get',
    ['install', '-qq', '--yes', '--no-install-recommends', 'chromium', 'fonts-dejavu-core'],
    options,
  );
}

export async function launchBrowser() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No Chromium was found. Install it or Chrome, or name it in CHROME_BIN.');
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath });
}
