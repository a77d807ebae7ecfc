import { readFileSync } from 'node:fs';
import { errorCode } from '../errors/error-code.js';
import { OperatorError } from '../errors/operator-error.js';
import { decodeText, type Environment } from './environment.js';
import { unknownNameWarnings } from './unknown-names.js';
import { InvalidValue, type Parser } from './values.js';

/** These may hold a secret, so NAME_FILE can name a file that holds the value. */
const SECRETS = [
  'DATABASE_URL',
  'REDIS_URL',
  'POSTERN_SECRET',
  'POSTERN_GATE_SECRET',
  'POSTERN_ADMIN_PASSWORD',
  'POSTERN_MANAGEMENT_KEY',
  'POSTERN_KEY',
  'HTTP_PROXY',
  'HTTPS_PROXY',
];

function valueInFile(path: string): string {
  let text: string;
  try {
    text = decodeText(readFileSync(path)).trim();
  } catch (error) {
    // The path is not quoted: it may be the secret itself, put in the wrong variable.
    throw new InvalidValue(`names a file that cannot be read (${errorCode(error)}).`);
  }
  if (text === '') throw new InvalidValue('names an empty file.');
  if (/[\r\n\0\uFFFD]/.test(text)) throw new InvalidValue('must name a file with one line of UTF-8 text.');
  return text;
}

/** Reads variables and gathers what is wrong with them, so that one start shows every mistake. */
export class SettingsReader {
  private readonly mistakes = new Map<string, string>();
  private readonly values = new Map<string, string | undefined>();

  /** The files of `withheld` settings are never opened. */
  constructor(
    private readonly environment: Environment,
    private readonly withheld: string[] = [],
  ) {}

  text(name: string): string | undefined {
    // Once only, as the file may be a pipe.
    if (!this.values.has(name)) this.values.set(name, this.lookUp(name));
    return this.values.get(name);
  }

  read<T>(name: string, parse: Parser<T>): T | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      this.refuse(name, error.message);
      return undefined;
    }
  }

  /** Only a variable's first mistake is kept: later ones follow from it. */
  refuse(name: string, reason: string): void {
    const spelled = this.values.get(`${name}_FILE`) === undefined ? name : `${name}_FILE`;
    if (!this.mistakes.has(spelled)) this.mistakes.set(spelled, reason);
  }

  /** Call it when all is read: a name is known by having been asked for. */
  warnings(): string[] {
    const given = Object.keys(this.environment).filter((name) => this.environment[name]?.trim());
    return unknownNameWarnings(given, [...this.values.keys()]);
  }

  throwMistakes(): void {
    if (this.mistakes.size === 0) return;
    const lines = [...this.mistakes].map(([name, reason]) => `${name} ${reason}`);
    throw new OperatorError(['Fix these settings:', ...lines, ...this.warnings()].join('\n  '));
  }

  private lookUp(name: string): string | undefined {
    const text = this.environment[name]?.trim() || undefined;
    if (!SECRETS.includes(name) || this.text(`${name}_FILE`) === undefined) return text;
    if (this.withheld.includes(name)) return text;
    if (text !== undefined) this.refuse(name, `and ${name} are both set. Remove one.`);
    return text ?? this.read(`${name}_FILE`, valueInFile);
  }
}
