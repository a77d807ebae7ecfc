import { fileProblem, type FileMistake } from './mistakes.js';
import { MAX_FILE_BYTES, type Scalar, type Tree } from './syntax.js';
import { fillVariables, type Variables } from './variables.js';

/** Thrown for one value. Its message never quotes the value. */
export class BadValue extends Error {}

/** One pass over a file. It gathers mistakes, so that one run shows them all. */
export class Reading {
  /** By path. */
  readonly lines = new Map<string, number>();
  /** Those that were filled into free text, which a plan or a message could repeat. */
  readonly variablesInText = new Map<string, string>();
  private readonly mistakes: FileMistake[] = [];
  private filledLength = 0;

  constructor(private readonly variables: Variables) {}

  /** Returns undefined for a bad value, which nothing uses: `finish` then throws. */
  at<Value>(path: string, line: number, read: () => Value): Value {
    this.lines.set(path, line);
    try {
      return read();
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      this.refuse({ line, path, message: error.message });
      return undefined as Value;
    }
  }

  refuse(mistake: FileMistake): void {
    this.mistakes.push(mistake);
  }

  finish(): void {
    if (this.mistakes.length > 0) throw fileProblem(this.mistakes);
  }

  /** For a number, a flag, a choice or an id, which is checked before anything shows it. */
  word(tree: Tree, expected: string): string {
    return this.fill(scalarOf(tree, expected), () => undefined).trim();
  }

  text(tree: Tree): string {
    return this.fill(scalarOf(tree, 'Must be text.'), (name, value) => this.variablesInText.set(name, value));
  }

  private fill({ text, line }: Scalar, onUse: (name: string, value: string) => void): string {
    return fillVariables(text, (name) => {
      if (!name) throw new BadValue('Write a variable as ${NAME}. For the text "${", write "$${".');
      const value = this.variables.get(name);
      if (!value?.trim()) throw new BadValue(`The variable ${name} is not set, or is empty.`);
      this.filledLength += value.length;
      if (this.filledLength > MAX_FILE_BYTES)
        throw fileProblem([
          { line, message: 'The values of the variables add more than 1 MiB to the file.' },
        ]);
      onUse(name, value);
      return value;
    });
  }
}

/** A word processor or a chat has replaced the quotes that were meant. */
export const IN_TYPOGRAPHIC_QUOTES = /^[“”‘’„].*[“”‘’]$/s;

export function isNull(tree: Tree): boolean {
  return tree.kind === 'scalar' && !tree.isQuoted && /^(null|Null|NULL|~)$/.test(tree.text);
}

function scalarOf(tree: Tree, expected: string): Scalar {
  if (tree.kind !== 'scalar' || isNull(tree)) throw new BadValue(expected);
  if (tree.isQuoted) return tree;
  if (tree.text === '')
    throw new BadValue(
      'Has no value. Enter a value or null. If the value begins with "#", put it in quotes.',
    );
  if (IN_TYPOGRAPHIC_QUOTES.test(tree.text)) throw new BadValue('Use straight quotes, not curly quotes.');
  return tree;
}
