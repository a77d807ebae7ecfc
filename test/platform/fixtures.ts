import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';

const cleanUps: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export function afterTest(cleanUp: () => unknown) {
  cleanUps.push(cleanUp);
}

/** A folder with mode 0700 and a space in its name. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'postern test-')));
  afterTest(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function recordingLog(level = 'info') {
  const lines: string[] = [];
  return { lines, log: pino({ level }, { write: (line) => lines.push(line) }) };
}
