import { existsSync } from 'node:fs';
import { describeIfFound, findOnPath } from './programs.js';

const wanted = process.env.CHROMIUM_PATH || findOnPath('chromium', 'chromium-browser', 'google-chrome');
const executablePath = wanted && existsSync(wanted) ? wanted : undefined;

export function describeWithChromium(name: string, body: () => void) {
  const reason = wanted ? `${wanted} does not exist` : 'chromium is not on PATH and CHROMIUM_PATH is not set';
  describeIfFound(executablePath, reason, name, body);
}

export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
