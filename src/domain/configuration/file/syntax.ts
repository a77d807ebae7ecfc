// YAML or JSON, as a tree whose scalars are still the text that was written. The field decides what a scalar means, so
// YAML's guesses at types cannot turn a client id such as 0123 into a number.
import {
  CST,
  isAlias,
  isMap,
  isScalar,
  Lexer,
  LineCounter,
  parseDocument,
  type ErrorCode,
  type ParsedNode,
  type YAMLMap,
} from 'yaml';
import { invalid } from '../../../platform/errors/problem.js';
import { fileProblem } from './mistakes.js';

export const MAX_FILE_BYTES = 1024 * 1024;
export const TOO_LARGE = 'The file is larger than 1 MiB. Split it by application.';
const MAX_VALUES = 100_000;
const MAX_LINES = 100_000;
const MAX_TOKENS = 150_000;
/** The last one only announces a value. */
const UNCOUNTED_TOKENS: (string | null)[] = ['space', 'newline', 'scalar'];
const MAX_DEPTH = 32;

export interface Scalar {
  kind: 'scalar';
  line: number;
  text: string;
  isQuoted: boolean;
}

export interface Entry {
  key: string;
  line: number;
  value: Tree;
}

export type Tree =
  Scalar | { kind: 'list'; line: number; items: Tree[] } | { kind: 'map'; line: number; entries: Entry[] };

const NO_TAGS =
  'YAML tags are not supported. Write a variable as "${NAME}", and quote text that begins with "!".';
const TOO_DEEP = `The file is nested more than ${MAX_DEPTH} levels deep.`;
const INDENTATION = 'Check the indentation, and put text that contains ": " in quotes.';

/** The parser's own messages can quote the file. */
const ADVICE: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: 'Inside double quotes, a backslash starts an escape sequence. Use single quotes.',
  BAD_INDENT: 'Check the indentation, and that every bracket is closed.',
  BAD_SCALAR_START: 'Put text that begins with a symbol, such as "@example.com", in quotes.',
  BLOCK_AS_IMPLICIT_KEY: INDENTATION,
  MULTILINE_IMPLICIT_KEY: INDENTATION,
  MISSING_CHAR: 'A quote, comma, colon, dash or bracket is missing.',
  MULTIPLE_DOCS: 'The file must contain only one YAML document. List every application under "applications".',
  RESOURCE_EXHAUSTION: TOO_DEEP,
  TAB_AS_INDENT: 'Indent with spaces, not with tabs.',
  TAG_RESOLVE_FAILED: NO_TAGS,
};

function adviceFor(code: ErrorCode, line = ''): string {
  if (/[[{][^"']*\$\{/.test(line)) return 'Inside [ ] and { }, put a variable in quotes, as in "${NAME}".';
  return ADVICE[code] ?? 'Check the quotes, brackets and indentation.';
}

function refuse(line: number, message: string): never {
  throw fileProblem([{ line, message }]);
}

/** An alias shares its anchor's tree. `limitExpansion` then bounds what that comes to. */
class TreeBuilder {
  private readonly anchors = new Map<string, Tree>();

  constructor(private readonly lines: LineCounter) {}

  build(node: ParsedNode, depth = 0): Tree {
    const line = this.lineOf(node);
    if (depth > MAX_DEPTH) refuse(line, TOO_DEEP);
    if (isAlias(node))
      return (
        this.anchors.get(node.source) ??
        refuse(
          line,
          'This YAML alias has no anchor before it. If the value is text that begins with "*", put it in quotes.',
        )
      );
    if (node.tag) refuse(line, NO_TAGS);
    let tree: Tree;
    if (isScalar(node))
      tree = { kind: 'scalar', line, text: String(node.value), isQuoted: node.type !== 'PLAIN' };
    else if (isMap(node)) tree = { kind: 'map', line, entries: this.entriesOf(node, depth) };
    else tree = { kind: 'list', line, items: node.items.map((item) => this.build(item, depth + 1)) };
    if (node.anchor) this.anchors.set(node.anchor, tree);
    return tree;
  }

  private entriesOf(map: YAMLMap.Parsed, depth: number): Entry[] {
    const seen = new Set<string>();
    return map.items.map(({ key: keyNode, value }) => {
      const key = this.build(keyNode, depth + 1);
      const line = this.lineOf(keyNode);
      if (key.kind !== 'scalar') refuse(line, 'A key must be text.');
      if (key.text === '<<' && !key.isQuoted)
        refuse(line, 'Merge keys are not supported. Use an alias for each field.');
      if (key.text === '__proto__') refuse(line, 'A key must not be __proto__.');
      if (seen.has(key.text)) refuse(line, 'This key appears twice in the same object.');
      seen.add(key.text);
      if (!value)
        refuse(
          line,
          'A key has no value. Put a space after its colon, and quote text that contains a comma.',
        );
      return { key: key.text, line, value: this.build(value, depth + 1) };
    });
  }

  private lineOf({ range }: ParsedNode): number {
    return this.lines.linePos(range[0]).line;
  }
}

/** Visits every value, and each alias anew. */
export function* valuesIn(tree: Tree): Generator<Tree> {
  const waiting = [tree];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    yield next;
    if (next.kind === 'list') for (const item of next.items) waiting.push(item);
    if (next.kind === 'map') for (const { value } of next.entries) waiting.push(value);
  }
}

function limitExpansion(tree: Tree): void {
  let [count, length] = [0, 0];
  for (const value of valuesIn(tree)) {
    if (value.kind === 'scalar') length += value.text.length;
    if (value.kind === 'map') for (const { key } of value.entries) length += key.length;
    if (++count > MAX_VALUES || length > 4 * MAX_FILE_BYTES)
      refuse(
        value.line,
        'With its aliases expanded, the file has more than 100,000 values or 4 MiB of text.',
      );
  }
}

/** Counting is quick. Parsing a megabyte of brackets is not, since the parser makes an error for each. */
function limitTokens(text: string): void {
  let count = 0;
  for (const token of new Lexer().lex(text))
    if (!UNCOUNTED_TOKENS.includes(CST.tokenType(token)) && ++count > MAX_TOKENS)
      throw invalid({
        field: 'document',
        message: 'The file has more than 150,000 YAML tokens. Split it by application.',
      });
}

export function parseTree(source: string): Tree {
  if (Buffer.byteLength(source) > MAX_FILE_BYTES) throw invalid({ field: 'document', message: TOO_LARGE });
  const lines = source.replace(/^\uFEFF/, '').split(/\r\n|\r|\n/);
  if (lines.length > MAX_LINES)
    refuse(MAX_LINES, 'The file has more than 100,000 lines. Split it by application.');
  const garbled = lines.findIndex((line) => line.includes('\0'));
  if (garbled >= 0) refuse(garbled + 1, 'This is not UTF-8 text. Save the file as UTF-8.');

  const text = lines.join('\n');
  limitTokens(text);

  const lineCounter = new LineCounter();
  // The library's check for repeated keys takes quadratic time.
  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter } as const;
  const { contents, errors } = parseDocument(text, options);
  const [error] = errors;
  if (error) {
    const { line } = lineCounter.linePos(error.pos[0]);
    refuse(line, `This is not valid YAML or JSON. ${adviceFor(error.code, lines[line - 1]?.slice(0, 1000))}`);
  }
  if (!contents) refuse(1, 'The file is empty. It must have "version: 1" and "applications".');
  const tree = new TreeBuilder(lineCounter).build(contents);
  limitExpansion(tree);
  return tree;
}
