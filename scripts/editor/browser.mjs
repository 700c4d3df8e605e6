import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findOnPath } from '../project.mjs';
import { installChromium } from './install.mjs';

const LOOPBACK_ONLY = ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];

/** Opens a page in a headless browser that can reach only this machine. */
export async function openPage(options = {}) {
  const browser = await chromium.launch({ ...(await findBrowser()), args: LOOPBACK_ONLY });
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, permissions, ...options });
  return { page, close: () => browser.close() };
}

async function findBrowser() {
  const executablePath = findOnPath('chromium', 'google-chrome');
  if (executablePath) return { executablePath };
  if (process.platform !== 'linux' || process.arch !== 'x64') return { channel: 'chrome' };
  const { default: bundled } = await import(pathToFileURL(installChromium()).href);
  return { executablePath: await bundled.executablePath() };
}
