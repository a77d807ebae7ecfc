// From the cells of a row to the fields of a record.
import { RecordError } from '../shape.js';
import { plainName } from '../syntax/csv.js';
import { beginsWithGuard, unguardCell } from '../syntax/formulas.js';
import { bareValue, hasTextMark, withoutTextMark } from '../syntax/marks.js';

/** The columns that hold what a person wrote, where an apostrophe may be their own. */
const PROSE = /name$|metadata|^claims$|^customattributes$/;
/** A tool that marks text marks these, where people have no apostrophe of their own. */
const SHOWS_MARKS = /(id|email|emailaddress|provider|subject)$/;

export const MARKS_REMOVED =
  'Spreadsheet text markers, such as a leading apostrophe, are removed from cells.';

export function requireCellsToFit(cells: string[], names: string[]): void {
  if (cells.slice(names.length).some((cell) => cell.trim()))
    throw new RecordError('The row has more cells than the header. Put a cell with a separator in quotes.');
  // A note under the table would otherwise become a user.
  if (cells.length === 1)
    throw new RecordError('The line has one cell, with none of the header’s separators.');
}

export interface Row {
  values: Record<string, string>;
  /** Its ids or addresses had a mark that keeps them text. Its names then have one too. */
  isMarked: boolean;
}

export function rowReader(names: string[]): (cells: string[]) => Row {
  const isProse = names.map((name) => PROSE.test(plainName(name)));
  const showsMarks = names.map((name) => SHOWS_MARKS.test(plainName(name)));
  return (cells) => {
    const isMarked = cells.some(
      // An apostrophe that keeps a formula from running says nothing about the other cells.
      (cell, at) => showsMarks[at] && hasTextMark(cell) && !beginsWithGuard(cell),
    );
    const valueAt = (at: number): string => {
      const cell = cells[at];
      if (!cell) return '';
      if (!isProse[at]) return bareValue(cell);
      return isMarked ? withoutTextMark(cell) : unguardCell(cell);
    };
    return { values: Object.fromEntries(names.map((name, at) => [name, valueAt(at)])), isMarked };
  };
}
