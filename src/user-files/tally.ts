import type { Configured } from './providers.js';
import type { Verdict } from './rehearsal.js';
import { quote, type Place } from './shape.js';

const MAX_KINDS = 50;
const PLACES_PER_NOTE = 3;
const OTHER_NOTES = 'They have other notes. There are too many different notes to list here.';

/** What became of one record. */
export interface Report extends Verdict {
  place: Place;
  externalId?: string;
  /** The file's names for providers that match no configuration. */
  unmapped?: string[];
  /** The file's name for each of the user's providers, with the slug that it was taken for. */
  placed?: [string, string][];
  /** The file's names for providers whose identities are left out unless they are mapped. */
  optional?: string[];
}

/** An import's figures so far. It stays small, however long the file is. */
export class Tally {
  readonly counts = { created: 0, unchanged: 0, refused: 0, mayBeLockedOut: 0 };
  readonly notes = new Map<string, { count: number; firstPlaces: Place[] }>();
  /** How many users were refused for each. */
  readonly unmapped = new Map<string, number>();
  readonly optional = new Set<string>();
  private readonly placed = new Map<string, { name: string; slug: string }>();

  add({ place, outcome, notes, mayBeLockedOut, unmapped = [], placed = [], optional = [] }: Report): void {
    for (const [name, slug] of placed)
      if (this.placed.size < MAX_KINDS) this.placed.set(`${slug} ${name}`, { name, slug });
    for (const name of optional) if (this.optional.size < MAX_KINDS) this.optional.add(name);
    this.counts[outcome]++;
    if (mayBeLockedOut) this.counts.mayBeLockedOut++;
    const unlisted = notes
      .filter((note) => !this.notes.has(note))
      .slice(Math.max(MAX_KINDS - this.notes.size, 0));
    for (const note of new Set(notes.map((given) => (unlisted.includes(given) ? OTHER_NOTES : given)))) {
      const seen = this.notes.get(note) ?? { count: 0, firstPlaces: [] };
      if (++seen.count <= PLACES_PER_NOTE) seen.firstPlaces.push(place);
      this.notes.set(note, seen);
    }
    for (const name of unmapped) {
      const count = this.unmapped.get(name);
      if (count || this.unmapped.size < MAX_KINDS) this.unmapped.set(name, (count ?? 0) + 1);
    }
  }

  /** For the admin to check: at a wrong server, the same ids are other people's. */
  describeProviders(configs: Configured[]): string {
    const hostOf = (slug: string): string | undefined => configs.find((config) => config.slug === slug)?.host;
    return [...this.placed.values()]
      .map(({ name, slug }) => `${quote(name)} → ${slug} (${hostOf(slug)})`)
      .join(', ');
  }
}
