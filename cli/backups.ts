import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { isatty } from 'node:tty';
import { restoreBackup, verifyBackup } from '../src/platform/backup/restore.js';
import { streamBackup, writeBackup } from '../src/platform/backup/write.js';
import { devSecret, findDataDir } from '../src/platform/data-dir.js';
import { resolveConnection } from '../src/platform/database/connection/connection.js';
import { Database } from '../src/platform/database/database.js';
import { OperatorError } from '../src/platform/errors/operator-error.js';
import type { Logger } from '../src/platform/logging/logger.js';
import type { Settings } from '../src/platform/settings/settings.js';
import { databaseLayout } from '../src/server/layout.js';
import { runTask } from './run-task.js';
import { withSpooledInput } from './spool.js';
import { databaseUrlOf, requireStorage } from './storage.js';
import type { Teardown } from './teardown.js';

/** In place of a file: standard output or standard input. */
const STANDARD = '-';

async function connect(settings: Settings, log: Logger, teardown: Teardown): Promise<Database> {
  const connection = await resolveConnection(await databaseUrlOf(settings, log, teardown));
  return teardown.closing(new Database(connection, databaseLayout, { poolSize: 2, log }));
}

async function nameOfSecret(settings: Settings): Promise<string> {
  const dataDir = settings.secrets.length === 0 && findDataDir(settings.dataDir);
  const usesDevSecret = dataDir && (await devSecret(dataDir, { create: false }));
  return usesDevSecret ? `the secret in ${join(dataDir, 'dev-secret')}` : 'POSTERN_SECRET';
}

async function writeToOutput(db: Database, log: Logger): Promise<void> {
  try {
    await streamBackup(db, log, (bytes) => pipeline(bytes, process.stdout));
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    throw new OperatorError(`The backup on standard output is incomplete: ${(error as Error).message}`);
  }
}

/** Does not migrate, so that a new version can save the database before it changes it. */
export function backUp(path: string): Promise<void> {
  const toOutput = path === STANDARD;
  if (toOutput && isatty(1)) {
    throw new OperatorError('Cannot write a backup to a terminal. Redirect standard output, or name a file.');
  }
  return runTask(
    async (settings, log, teardown) => {
      requireStorage(settings);
      const db = await connect(settings, log, teardown);
      await (toOutput ? writeToOutput(db, log) : writeBackup(db, path, log));
      const [written, secret] = [toOutput ? 'the backup' : path, await nameOfSecret(settings)];
      return `Wrote ${written}. It cannot be used without ${secret}. Store that secret separately.`;
    },
    toOutput ? process.stderr : process.stdout,
  );
}

export function restore(source: string): Promise<void> {
  if (source === STANDARD && isatty(0)) {
    throw new OperatorError(
      'Standard input is a terminal. Pipe the backup into this command, or name a file.',
    );
  }
  return runTask((settings, log, teardown) => {
    async function restoreFile(path: string): Promise<string> {
      const { migrations, createdAt } = await verifyBackup(path);
      await restoreBackup(await connect(settings, log, teardown), { path, migrations }, log);
      return `Restored the backup from ${createdAt}. Start Postern with the POSTERN_SECRET that it had at that time.`;
    }
    return source === STANDARD ? withSpooledInput(restoreFile) : restoreFile(source);
  });
}
