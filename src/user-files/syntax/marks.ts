// What export tools and spreadsheets put around a cell's value, mostly to keep it text.

const INVISIBLE = /[\s\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/;
/** Excel's spelling of a carriage return. */
const CARRIAGE_RETURN = /_x000D_$/;
const TEXT_FORMULA = /^="((?:[^"]|"")*)"$/;
const LINK_FORMULA = /^=HYPERLINK\("([^"]*)"(?:[,;] ?"[^"]*")?\)$/i;
const SPREADSHEET_ERROR = /^(#(N\/A|REF!|VALUE!|NAME\?|NUM!|NULL!|DIV\/0!|SPILL!|ERROR!)|#{3,}|Err:\d{3})$/;

function trimInvisible(cell: string): string {
  let [start, end] = [0, cell.length];
  while (start < end && INVISIBLE.test(cell.charAt(start))) start++;
  while (start < end && INVISIBLE.test(cell.charAt(end - 1))) end--;
  return cell.slice(start, end);
}

export function hasTextMark(cell: string): boolean {
  const value = cell.trim();
  return value.startsWith("'") || TEXT_FORMULA.test(value);
}

/** For text that a person wrote, which may well end in an apostrophe or an invisible character. */
export function withoutTextMark(cell: string): string {
  const value = cell.trim();
  return TEXT_FORMULA.exec(value)?.[1]?.replaceAll('""', '"') ?? value.replace(/^'/, '');
}

/** For an id, an address, a flag or a time. */
export function bareValue(cell: string): string {
  const value = trimInvisible(cell.replace(CARRIAGE_RETURN, ''));
  const inner = LINK_FORMULA.exec(value)?.[1] ?? /^'(.*)'$/.exec(value)?.[1] ?? withoutTextMark(value);
  return trimInvisible(inner).replace(/^mailto:(?=.+@)/i, '');
}

export function isSpreadsheetError(value: string): boolean {
  return SPREADSHEET_ERROR.test(value);
}
