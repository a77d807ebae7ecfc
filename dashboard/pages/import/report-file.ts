// Every refusal and note of a run, as a text to download.
import { describePlace, quote } from '../../../src/user-files/shape.js';
import type { Report } from '../../../src/user-files/tally.js';

const MAX_BYTES = 32 * 1024 * 1024;
const CUT = 'The list is truncated here. `postern users import --dry-run --verbose` prints all of it.\n';

function lineOf({ place, externalId }: Report, text: string): string {
  return `${describePlace(place)}${externalId ? ` (${quote(externalId)})` : ''}: ${text}\n`;
}

/** In blobs, which a browser can keep on disk. */
class Lines {
  readonly parts: BlobPart[] = [];
  private size = 0;

  add(lines: string[]): void {
    if (lines.length === 0 || this.parts.at(-1) === CUT) return;
    const blob = new Blob([lines.join('')]);
    this.size += blob.size;
    this.parts.push(this.size > MAX_BYTES ? CUT : blob);
  }
}

export class ReportFile {
  // Apart, so that a note on every user cannot crowd out a refusal.
  private readonly refusals = new Lines();
  private readonly notes = new Lines();

  add(reports: Report[]): void {
    const refused = reports.filter(({ outcome }) => outcome === 'refused');
    this.refusals.add(refused.map((report) => lineOf(report, `Refused. ${report.message}`)));
    this.notes.add(reports.flatMap((report) => report.notes.map((note) => lineOf(report, note))));
  }

  parts(): BlobPart[] {
    return [...this.refusals.parts, ...this.notes.parts];
  }
}
