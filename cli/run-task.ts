import { createLogger, type Logger } from '../src/platform/logger.js';
import { loadEnvironment } from '../src/platform/settings/environment.js';
import { readSettings, type Settings } from '../src/platform/settings/settings.js';
import { Teardown } from './teardown.js';

/** Runs a command that does one thing, prints what it returns, and stops what it started. */
export async function runTask(
  task: (settings: Settings, log: Logger, teardown: Teardown) => Promise<string>,
): Promise<void> {
  const settings = readSettings(loadEnvironment(process.cwd(), process.env), 'task');
  const log = createLogger({ level: settings.logLevel, readable: true });
  const teardown = new Teardown(log);
  try {
    console.log(await task(settings, log, teardown));
  } finally {
    await teardown.run();
  }
}
