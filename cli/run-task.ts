import { Console } from 'node:console';
import { driverWords, isDatabaseAway } from '../src/platform/errors/database.js';
import { OperatorError } from '../src/platform/errors/operator-error.js';
import { createLogger, type Logger } from '../src/platform/logging/logger.js';
import { loadEnvironment } from '../src/platform/settings/environment.js';
import { readSettings, type Settings } from '../src/platform/settings/settings.js';
import { Teardown } from './teardown.js';

/** Runs a command that does one thing, prints what it returns, and stops what it started. */
export async function runTask(
  task: (settings: Settings, log: Logger, teardown: Teardown) => Promise<string>,
  messages: { fd: number } & NodeJS.WritableStream = process.stdout,
  logOutput = messages,
): Promise<void> {
  const settings = readSettings(loadEnvironment(process.cwd(), process.env), 'task');
  const log = createLogger({ level: settings.logLevel, readable: true, fd: logOutput.fd });
  for (const warning of settings.warnings) log.warn(warning);
  const teardown = new Teardown(log);
  try {
    new Console(messages).log(await task(settings, log, teardown));
  } catch (error) {
    if (!isDatabaseAway(error)) throw error;
    throw new OperatorError(
      `The database became unavailable (${driverWords(error)}). Run the command again.`,
    );
  } finally {
    await teardown.run();
  }
}
