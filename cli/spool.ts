import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { errorCode } from '../src/platform/errors/error-code.js';
import { OperatorError } from '../src/platform/errors/operator-error.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function cannotKeep(error: unknown): OperatorError {
  return new OperatorError(
    `Standard input cannot be saved to a temporary file in ${tmpdir()} (${errorCode(error)}). ` +
      'Set TMPDIR to a writable directory with enough space.',
  );
}

function privateFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'postern-input-'));
  } catch (error) {
    throw cannotKeep(error);
  }
}

/** Gives standard input to `work` as a file that can be read twice, and leaves no copy behind. */
export async function withSpooledInput<Result>(work: (path: string) => Promise<Result>): Promise<Result> {
  const folder = privateFolder();
  const path = join(folder, 'input');
  function cleanUp(): void {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    rmSync(folder, { recursive: true, force: true });
  }
  function interrupt(signal: NodeJS.Signals): void {
    cleanUp();
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await pipeline(process.stdin, createWriteStream(path)).catch((error) =>
      Promise.reject(cannotKeep(error)),
    );
    return await work(path);
  } catch (error) {
    throw error instanceof OperatorError
      ? new OperatorError(error.message.replace(path, 'Standard input'))
      : error;
  } finally {
    cleanUp();
  }
}
