import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../errors/error-code.js';
import { OperatorError } from '../errors/operator-error.js';
import { isServiceVariable } from './service-variables.js';

export type Environment = Readonly<Record<string, string | undefined>>;

const ASSIGNMENT = /^(?:export\s+)?([A-Za-z_][\w.-]*)\s*=(.*)$/;
const QUOTED = /^\s*(["'])(.*?)\1\s*(?:#.*)?$/;

/** The `.env` of a directory, under the real environment. An empty variable counts as unset. */
export function loadEnvironment(directory: string, environment: NodeJS.ProcessEnv): Environment {
  const path = join(directory, '.env');
  const given = Object.entries(environment).filter(
    ([name, value]) => value?.trim() && !isServiceVariable(name, value),
  );
  return { ...parse(decode(read(path), path), path), ...Object.fromEntries(given) };
}

function read(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const code = errorCode(error);
    // A folder of that name is usually a Python virtual environment.
    if (code === 'ENOENT' || code === 'EISDIR') return Buffer.alloc(0);
    throw new OperatorError(`${path} cannot be read (${code}).`);
  }
}

/** With no byte-order mark, UTF-16 shows by the zero byte in its first character. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

export function decodeText(bytes: Buffer, options?: { fatal: boolean }): string {
  return new TextDecoder(encodingOf(bytes), options).decode(bytes);
}

function decode(bytes: Buffer, path: string): string {
  const text = decodeText(bytes);
  if (text.includes('\0')) {
    throw new OperatorError(`${path} mixes encodings, or is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
  }
  return text;
}

/** Node's own parser skips a broken line in silence, and cuts a password at its first `#`. */
function parse(text: string, path: string): Record<string, string> {
  const values: Record<string, string> = {};
  const mistakes: string[] = [];
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.trim());
  for (const [index, line] of lines.entries()) {
    if (line === '' || line.startsWith('#')) continue;
    const [, name, rest = ''] = ASSIGNMENT.exec(line) ?? [];
    const value = QUOTED.exec(rest)?.[2] ?? rest.replace(/\s#.*/, '').trim();
    const place = `  line ${index + 1}`;
    if (name === undefined) {
      mistakes.push(`${place} is not of the form NAME=value.`);
    } else if (value.includes('\uFFFD')) {
      mistakes.push(`${place}: ${name} is not UTF-8 text. Save the file as UTF-8.`);
    } else if (/^\s*["'“”‘’]/.test(rest) && !QUOTED.test(rest)) {
      mistakes.push(
        `${place}: ${name} must have either a pair of straight quotes on one line, or no quotes.`,
      );
    } else {
      values[name] = value;
    }
  }
  if (mistakes.length > 0) throw new OperatorError([`Fix these errors in ${path}:`, ...mistakes].join('\n'));
  return values;
}
