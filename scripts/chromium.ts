// Starts the Chromium that is installed, for the browser tests and the screenshot. Playwright downloads nothing.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const COMMANDS: readonly string[] = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

const OFFLINE_FLAGS: string[] = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function chromiumPath(): string {
  const { GCDLAB_CHROMIUM: setting, PATH = '' } = process.env;
  if (setting && existsSync(setting)) return setting;
  const folders = PATH.split(delimiter).filter(Boolean);
  const found = (setting ? [setting] : COMMANDS)
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    setting
      ? `GCDLAB_CHROMIUM is ${setting}, which does not exist`
      : 'no Chromium on PATH: install it (apt-get install chromium), or set GCDLAB_CHROMIUM to its path',
  );
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: chromiumPath(), args: OFFLINE_FLAGS });
}
