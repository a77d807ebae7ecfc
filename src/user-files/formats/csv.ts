// Our CSV: a row for each identity. The rows of one user need not be next to each other.
import { fingerprint, Fingerprints } from '../fingerprints.js';
import {
  entryAt,
  MAX_RECORD_LENGTH,
  RecordError,
  TOO_LARGE,
  type Entries,
  type Entry,
  type FileUser,
} from '../shape.js';
import { csvRows, lengthOf, type CsvRow, type Header } from '../syntax/csv.js';
import { unguardCell } from '../syntax/formulas.js';
import { bareValue } from '../syntax/marks.js';
import type { Text } from '../syntax/text.js';
import { MARKS_REMOVED, requireCellsToFit, rowReader, type Row } from './cells.js';
import { joinRows, type UserRow } from './csv-user.js';
import { Fields } from './fields.js';
import { COLUMNS, dropStandInAddress, ourName, readIdentity, readProfile } from './postern.js';

/** Users whose rows are apart wait in memory for the file's end. Beyond this much text, it is read once more. */
const HELD_PER_PASS = 12 * 1024 * 1024;
/** A spreadsheet keeps 15 digits of a number. */
const CUT_NUMBER = /^\d{15}0{3,}$/;

/** How the cells of one file are read. */
interface Layout {
  names: string[];
  readRow: (cells: string[]) => Row;
  readId: (cell: string) => string;
}

/** In an export of ours, any apostrophe but the one before a formula is the user's own. */
function layoutOf(names: string[]): Layout {
  if (!COLUMNS.every((name) => names.includes(name)))
    return { names, readRow: rowReader(names), readId: bareValue };
  return {
    names,
    readRow: (cells) => ({
      values: Object.fromEntries(names.map((name, at) => [name, unguardCell(cells[at] ?? '')])),
      isMarked: false,
    }),
    readId: (cell) => unguardCell(cell).trim(),
  };
}

/** Without columns of their own, identities have their row's address. */
function readRowUser({ cells }: CsvRow, { names, readRow }: Layout): FileUser {
  requireCellsToFit(cells, names);
  // A last row that was cut short could end in half a subject.
  const needed = Math.min(names.findLastIndex(Boolean), names.indexOf('subject') + 1) + 1;
  if (cells.length < needed && cells[names.indexOf('provider')]?.trim())
    throw new RecordError('The row has fewer cells than the header.');
  const { values, isMarked } = readRow(cells);
  const record = new Fields(values);
  const prefix = names.includes('identity_email') ? 'identity_' : '';
  const user = Object.assign(readProfile(record), { identities: readIdentity(record, prefix) });
  if (isMarked) user.notes?.push(MARKS_REMOVED);
  return user;
}

interface Run {
  id: string;
  rows: CsvRow[];
  length: number;
}

/** One that is too large is refused, and need not be held whole. */
function extend(run: Run, row: CsvRow): void {
  if (run.length <= MAX_RECORD_LENGTH) run.rows.push(row);
  run.length += lengthOf(row);
}

function readUser(rows: CsvRow[], layout: Layout): FileUser {
  if (rows.reduce((length, row) => length + lengthOf(row), 0) > MAX_RECORD_LENGTH)
    throw new RecordError(TOO_LARGE);
  const read = rows.map((row, at): UserRow => {
    try {
      return { line: row.line, user: readRowUser(row, layout) };
    } catch (error) {
      throw error instanceof RecordError && at > 0
        ? new RecordError(`In line ${row.line}: ${error.message}`)
        : error;
    }
  });
  const addresses = new Set(read.flatMap(({ user }) => user.email?.toLowerCase() ?? []));
  if (addresses.size > 1 && CUT_NUMBER.test(read[0]?.user.externalId ?? ''))
    throw new RecordError(
      'This user’s rows have different emails, and a spreadsheet may have rounded their external_id.',
    );
  const user = joinRows(read, !layout.names.includes('identity_email'));
  user.notes?.push(...doubtsAbout(user, rows, layout.names));
  return dropStandInAddress(user);
}

function doubtsAbout({ externalId, identities }: FileUser, rows: CsvRow[], names: string[]): string[] {
  const ids = [externalId, ...identities.flatMap(({ subject, issuer }) => (!issuer && subject) || [])];
  const endsInSubject = ({ cells, isUnended }: CsvRow): boolean =>
    isUnended === true && names[cells.length - 1] === 'subject' && cells.at(-1) !== '';
  return [
    ids.some((id) => CUT_NUMBER.test(id)) &&
      'An ID ends in zeros after 15 digits. If the file was saved from a spreadsheet, the ID has been rounded and is wrong.',
    rows.some(endsInSubject) &&
      'The file has no line break after its last subject. If the file was truncated, that subject is incomplete.',
  ].filter((doubt) => doubt !== false);
}

/** Reads it once, so that a table which cannot be read fails before anyone is imported. */
export async function openCsv(text: Text, header: Header, heldPerPass = HELD_PER_PASS): Promise<Entries> {
  const layout = layoutOf(header.names.map(ourName));
  const column = layout.names.indexOf('external_id');
  const idOf = ({ cells }: CsvRow): string => layout.readId(cells[column] ?? '');
  const toEntry = (rows: CsvRow[]): Entry =>
    entryAt({ line: rows[0]?.line ?? 0 }, () => readUser(rows, layout));

  /** Rows that follow each other and have one id. */
  async function* runs(onProgress?: (share: number) => void): AsyncIterable<Run[]> {
    let run: Run | undefined;
    for await (const rows of csvRows(text.read(onProgress), header)) {
      const ended = [];
      for (const row of rows) {
        const id = idOf(row);
        if (!id || id !== run?.id) {
          if (run) ended.push(run);
          run = { id, rows: [], length: 0 };
        }
        extend(run, row);
      }
      yield ended;
    }
    if (run) yield [run];
  }

  const scattered = new Fingerprints();
  let scatteredLength = 0;
  {
    const seen = new Fingerprints();
    for await (const found of runs()) {
      for (const { id, rows } of found) {
        if (id && seen.has(id)) {
          scattered.add(id);
          // The user's first rows are about as long, and holding a row costs more than its text.
          scatteredLength += 2 * rows.reduce((length, row) => length + lengthOf(row) + 32, 0);
        }
        seen.add(id);
      }
    }
  }
  const passes = Math.max(1, Math.ceil(scatteredLength / heldPerPass));

  return async function* (onProgress) {
    for (let pass = 0; pass < passes; pass++) {
      const held = new Map<string, Run>();
      for await (const found of runs((share) => onProgress((pass + share) / passes))) {
        const entries: Entry[] = [];
        for (const { id, rows } of found) {
          if (!scattered.has(id)) {
            if (pass === 0) entries.push(toEntry(rows));
          } else if (fingerprint(id) % passes === pass) {
            const run = held.get(id) ?? { id, rows: [], length: 0 };
            for (const row of rows) extend(run, row);
            held.set(id, run);
          }
        }
        yield entries;
      }
      for (const { rows } of held.values()) yield [toEntry(rows)];
    }
  };
}
