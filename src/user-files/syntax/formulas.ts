// A spreadsheet runs a cell that begins with one of these. Where it expects another separator than ours, a cell
// also begins after that. An apostrophe makes it text, and one more keeps a real apostrophe apart from ours.
const BEGINS_FORMULA = `['" \\0]*[=+\\-@＝＋－＠\\t\\r\\n]`;
const CELL_START = '(?<=^|[;\\t\\r\\n])';
const UNGUARDED = new RegExp(`${CELL_START}(?=${BEGINS_FORMULA})`, 'g');
const GUARD = new RegExp(`${CELL_START}'(?=${BEGINS_FORMULA})`, 'g');

export function guardCell(text: string): string {
  return text.replace(UNGUARDED, "'");
}

export function beginsWithGuard(cell: string): boolean {
  return cell.search(GUARD) === 0;
}

export function unguardCell(cell: string): string {
  return cell.includes("'") ? cell.replace(GUARD, '') : cell;
}
