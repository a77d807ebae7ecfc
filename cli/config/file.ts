// Reads a configuration file, and the variables that it uses, where the file is.
import { createReadStream } from 'node:fs';
import { MAX_FILE_BYTES, TOO_LARGE } from '../../src/domain/configuration/file/syntax.js';
import { variablesUsedBy, type Variables } from '../../src/domain/configuration/file/variables.js';
import { errorCode } from '../../src/platform/errors/error-code.js';
import { OperatorError } from '../../src/platform/errors/operator-error.js';
import { Problem } from '../../src/platform/errors/problem.js';
import { decodeText, type Environment } from '../../src/platform/settings/environment.js';

/** UTF-16 takes twice the bytes of the same text in UTF-8. */
const MAX_BYTES_ON_DISK = 2 * MAX_FILE_BYTES + 2;

export interface LoadedFile {
  document: string;
  variables: Variables;
}

/** `name` is for messages. */
async function readText(source: AsyncIterable<Buffer>, name: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of source) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_BYTES_ON_DISK) throw new OperatorError(`${name}: ${TOO_LARGE}`);
    }
    return decodeText(Buffer.concat(chunks), { fatal: true });
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    const code = errorCode(error);
    throw new OperatorError(
      code === 'ERR_ENCODING_INVALID_ENCODED_DATA'
        ? `${name} is neither UTF-8 nor UTF-16. Save it as UTF-8.`
        : `${name} cannot be read (${code}).`,
    );
  }
}

async function valueOf(environment: Environment, name: string): Promise<string | undefined> {
  const lookUp = (key: string): string | undefined =>
    (Object.hasOwn(environment, key) && environment[key]?.trim()) || undefined;
  const [value, path] = [lookUp(name), lookUp(`${name}_FILE`)];
  if (!path) return value;
  if (value) throw new OperatorError(`${name} and ${name}_FILE are both set. Remove one.`);
  // The path is not quoted: it may be the secret itself, put in the wrong variable.
  return (await readText(createReadStream(path), `The file that ${name}_FILE names`)).trim();
}

/** `-` is standard input. What `use` refuses is reported as the file's mistakes. */
export async function withFile<Result>(
  path: string,
  environment: Environment,
  use: (file: LoadedFile) => Promise<Result>,
): Promise<Result> {
  const name = path === '-' ? 'The configuration' : path;
  const document = await readText(path === '-' ? process.stdin : createReadStream(path), name);
  try {
    const variables = new Map<string, string>();
    for (const variable of variablesUsedBy(document)) {
      const value = await valueOf(environment, variable);
      if (value) variables.set(variable, value);
    }
    return await use({ document, variables });
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const messages = (error.mistakes.length > 0 ? error.mistakes : [error]).map(({ message }) => message);
    throw new OperatorError([`${name} cannot be applied, so nothing was changed:`, ...messages].join('\n  '));
  }
}
