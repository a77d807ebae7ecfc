// Other systems' CSV, which has one row for each user.
import { entryAt, MAX_RECORD_LENGTH, RecordError, TOO_LARGE, type Entries, type FileUser } from '../shape.js';
import { csvRows, lengthOf, type CsvRow, type Header } from '../syntax/csv.js';
import type { Text } from '../syntax/text.js';
import { MARKS_REMOVED, requireCellsToFit, rowReader, type Row } from './cells.js';

export interface Table {
  title: string;
  header: Header;
  read: (row: CsvRow) => FileUser;
}

/** For a table whose header names its columns. */
export function byHeader(
  names: string[],
  read: (values: Row['values'], cells: string[]) => FileUser,
): Table['read'] {
  const readRow = rowReader(names);
  const needed = names.findLastIndex(Boolean) + 1;
  return ({ cells }) => {
    requireCellsToFit(cells, names);
    if (cells.length < needed) throw new RecordError('The row has fewer cells than the header.');
    const { values, isMarked } = readRow(cells);
    const user = read(values, cells);
    if (isMarked) user.notes?.push(MARKS_REMOVED);
    return user;
  };
}

/** Reads it once, so that a table which cannot be read fails before anyone is imported. */
export async function openTable(text: Text, { header, read }: Table): Promise<Entries> {
  for await (const rows of csvRows(text.read(), header)) void rows;
  function readUser(row: CsvRow): FileUser {
    if (lengthOf(row) > MAX_RECORD_LENGTH) throw new RecordError(TOO_LARGE);
    return read(row);
  }
  return async function* (onProgress) {
    for await (const rows of csvRows(text.read(onProgress), header))
      yield rows.map((row) => entryAt({ line: row.line }, () => readUser(row)));
  };
}
