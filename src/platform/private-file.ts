import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { OperatorError } from './errors/operator-error.js';

type Append = (data: AsyncIterable<string | Uint8Array>) => Promise<void>;

/** The file appears whole or not at all, and only its owner can read it. */
export async function writePrivateFile(
  path: string,
  write: (append: Append) => Promise<void>,
): Promise<void> {
  if (existsSync(path)) throw new OperatorError(`${path} already exists. Choose another file name.`);
  const draft = `${path}.${randomBytes(4).toString('hex')}.partial`;
  try {
    const file = await open(draft, 'wx', 0o600);
    try {
      await write(async (data) => {
        for await (const chunk of data) await file.appendFile(chunk);
      });
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    if (error instanceof OperatorError) throw error;
    throw new OperatorError(`${path} was not written: ${(error as Error).message}`);
  }
}
