import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The Chromium inside @sparticuz/chromium, with the libraries and fonts that it needs. */
async function bundled() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium found. Install one, or set CHROME_PATH.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  const bin = join(dirname(fileURLToPath(import.meta.resolve('@sparticuz/chromium'))), '../../bin');
  const folder = join(tmpdir(), 'navwalker-chromium');
  mkdirSync(folder, { recursive: true });
  for (const archive of ['al2023', 'fonts']) {
    const input = brotliDecompressSync(readFileSync(join(bin, `${archive}.tar.br`)));
    execFileSync('tar', ['-x', '-C', folder], { input });
  }
  const fontConfig = join(folder, 'navwalker.conf');
  writeFileSync(
    fontConfig,
    `<fontconfig><dir>${folder}</dir><cachedir>${folder}/cache</cachedir></fontconfig>`,
  );
  return {
    executablePath,
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_FILE: fontConfig },
  };
}

/** Playwright's options for the browser named by CHROME_PATH, found on the machine, or brought along. */
export async function launchOptions() {
  const { CHROME_PATH, PATH = '' } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = CHROME_PATH || [...onPath, ...INSTALLED].find(existsSync);
  const browser = executablePath && CHROME_PATH !== 'bundled' ? { executablePath } : await bundled();
  return { ...browser, args: ['--disable-quic'] };
}

export const launch = async () => chromium.launch(await launchOptions());
