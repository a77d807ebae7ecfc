import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { errorCode } from '../errors/error-code.js';
import { OperatorError } from '../errors/operator-error.js';
import { END_OF_ROWS, FORMAT, manifestSchema, type Manifest } from './format.js';

const OPENING = `{"format":"${FORMAT}"`;
const BATCH_LENGTH = 65_536;

/** Reads a backup from start to end, in bounded memory. */
export class BackupReader {
  private readonly lines = this.readLines();

  constructor(private readonly path: string) {}

  async manifest(): Promise<Manifest> {
    const line = await this.nextLine();
    try {
      return manifestSchema.parse(JSON.parse(line));
    } catch {
      throw this.damaged();
    }
  }

  /** The next section, in batches of whole rows. */
  async *rows(): AsyncGenerator<string> {
    let batch = '';
    for (let line = await this.nextLine(); line !== END_OF_ROWS; line = await this.nextLine()) {
      batch += `${line}\n`;
      if (batch.length < BATCH_LENGTH) continue;
      yield batch;
      batch = '';
    }
    if (batch) yield batch;
  }

  /** The checksum comes last, so nothing read is to be believed before this returns. */
  async end(): Promise<void> {
    if (!(await this.lines.next()).done) throw this.damaged();
  }

  async close(): Promise<void> {
    await this.lines.return();
  }

  private async nextLine(): Promise<string> {
    const { value } = await this.lines.next();
    if (value === undefined) throw this.damaged();
    return value;
  }

  /** Not `readline`, which also ends a line at characters that COPY leaves as they are. */
  private async *readLines(): AsyncGenerator<string, void> {
    const text = pipeline(createReadStream(this.path), createGunzip(), () => undefined).setEncoding('utf8');
    let isOurs = false;
    let rest = '';
    try {
      for await (const chunk of text as AsyncIterable<string>) {
        isOurs ||= chunk.startsWith(OPENING);
        if (!isOurs) break;
        const lines = (rest + chunk).split('\n');
        rest = lines.pop() ?? '';
        yield* lines;
      }
    } catch (error) {
      const code = errorCode(error);
      if (!code?.startsWith('Z_')) throw new OperatorError(`${this.path} cannot be read (${code}).`);
      if (isOurs) throw this.damaged();
    }
    if (!isOurs) throw new OperatorError(`${this.path} was not created by "postern backup", or is damaged.`);
  }

  private damaged(): OperatorError {
    return new OperatorError(`${this.path} is truncated or damaged. Nothing was restored.`);
  }
}
