// The rows of a table under its header, whatever its separator and whatever stands above it.
import { CsvError, parse } from 'csv-parse';
import { FileError, MAX_RECORD_LENGTH, quote, TOO_LARGE } from '../shape.js';
import { bareValue } from './marks.js';

export const SEPARATORS = [',', ';', '\t', '|'];
const LINE_END = /\r\n|\r|\n/g;
/** csv-parse cannot go on after a row that it refuses, so we take longer ones from it than we accept. */
const GIVE_UP_LENGTH = 4 * MAX_RECORD_LENGTH;

export interface Header {
  names: string[];
  separator: string;
  /** How many characters and lines stand before the first row. */
  length: number;
  lines: number;
}

export interface CsvRow {
  line: number;
  cells: string[];
  /** No line end follows it. */
  isUnended?: boolean;
}

export function lengthOf({ cells }: CsvRow): number {
  return cells.reduce((length, cell) => length + cell.length + 1, 0);
}

/** `External ID`, `externalId` and `EXTERNAL_ID` are one name. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** The first line in which one of several cells is among `markers`. */
export function findHeader(head: string, ...markers: string[]): Header | undefined {
  let lines = 0;
  for (const { 0: whole, 1: line = '', index } of head.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)) {
    lines++;
    if (/^\s*(#|\/\/)/.test(line)) continue;
    for (const separator of SEPARATORS) {
      const names = line.split(separator).map((name) => bareValue(name.trim().replace(/^"(.*)"$/, '$1')));
      const plain = names.map(plainName);
      if (names.length < 2 || !markers.some((marker) => plain.includes(plainName(marker)))) continue;
      const repeated = names.find((_, at) => plain[at] && plain.indexOf(plain[at]) < at);
      if (repeated) throw new FileError(`Line ${lines}: the header has the column ${quote(repeated)} twice.`);
      return { names, separator, lines, length: index + whole.length };
    }
  }
  return undefined;
}

function describe(error: unknown, line: number): unknown {
  if (!(error instanceof CsvError)) return error;
  // Its own message quotes the row.
  const cause = error.code === 'CSV_MAX_RECORD_SIZE' ? `${TOO_LARGE} Is a quote` : 'A quote is';
  const end = error.code === 'CSV_MAX_RECORD_SIZE' ? '?' : '.';
  return new FileError(`Line ${line}: ${cause} never closed${end}`);
}

/** Empty rows are left out. */
export async function* csvRows(
  chunks: AsyncIterable<string> | string[],
  header: Header,
): AsyncIterable<CsvRow[]> {
  const rows: CsvRow[] = [];
  let line = header.lines + 1;
  let [sinceLastRow, lastCharacter] = [0, ''];
  const parser = parse({
    delimiter: header.separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: GIVE_UP_LENGTH,
  });
  const take = (): void => {
    for (let cells; (cells = parser.read() as string[] | null); line++) {
      sinceLastRow = 0;
      if (cells.some((cell) => cell.trim())) rows.push({ line, cells });
      for (const cell of cells) line += cell.match(LINE_END)?.length ?? 0;
    }
  };
  const ended = new Promise<unknown>((resolve) =>
    parser.on('readable', take).on('error', resolve).on('end', resolve),
  );

  let toSkip = header.length;
  for await (const chunk of chunks) {
    const rest = chunk.slice(toSkip);
    toSkip = Math.max(0, toSkip - chunk.length);
    sinceLastRow += rest.length;
    lastCharacter = rest.at(-1) ?? lastCharacter;
    if (await new Promise((resolve) => parser.write(rest, resolve))) break;
    take();
    // The parser's own limit does not count separators.
    if (sinceLastRow > 2 * GIVE_UP_LENGTH) throw new FileError(`Line ${line}: ${TOO_LARGE}`);
    yield rows.splice(0);
  }
  parser.end();
  const error = await ended;
  take();
  if (error) throw describe(error, line);
  const last = rows.at(-1);
  if (last && !/[\r\n]/.test(lastCharacter)) last.isUnended = true;
  yield rows;
}

/** The rows in the beginning of a file, which may end anywhere. */
export async function leadingRows(head: string, header: Header): Promise<CsvRow[]> {
  const found: CsvRow[] = [];
  try {
    for await (const rows of csvRows([head], header)) found.push(...rows);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
  }
  return found;
}
