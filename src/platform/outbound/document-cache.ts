import { addSeconds, MINUTE, type Clock } from '../clock.js';

const MAX_ENTRIES = 256;
const LIFETIME = 10 * MINUTE;
const RENEWAL_PAUSE = 30;

interface Entry<Document> {
  document: Promise<Document>;
  expiresAt: Date;
}

function put<Document>(entries: Map<string, Entry<Document>>, url: string, entry: Entry<Document>): void {
  entries.delete(url);
  entries.set(url, entry);
  const [oldest] = entries.keys();
  if (entries.size > MAX_ENTRIES && oldest !== undefined) entries.delete(oldest);
}

/** Public documents by URL. Callers share one download, and a failure is never kept. */
export class DocumentCache<Document> {
  private readonly entries = new Map<string, Entry<Document>>();
  private readonly renewals = new Map<string, Entry<Document>>();

  constructor(private readonly clock: Clock) {}

  /** The kept document, or the download under way. */
  peek(url: string): Promise<Document> | undefined {
    const entry = this.entries.get(url);
    return entry && entry.expiresAt > this.clock.now() ? entry.document : undefined;
  }

  /** Keeps a download in place of what was there, once it is known not to have failed. */
  async keep(url: string, document: Promise<Document>): Promise<Document> {
    const entry = { document, expiresAt: addSeconds(this.clock.now(), LIFETIME) };
    // While a replacement is under way, other logins go on with the document they have.
    if (!this.peek(url)) put(this.entries, url, entry);
    try {
      await document;
      put(this.entries, url, entry);
    } catch {
      if (this.entries.get(url) === entry) this.entries.delete(url);
    }
    return document;
  }

  /** As `keep`, but all callers within half a minute share one download, even one that failed. */
  renewRarely(url: string, download: () => Promise<Document>): Promise<Document> {
    const now = this.clock.now();
    const recent = this.renewals.get(url);
    if (recent && recent.expiresAt > now) return recent.document;
    const document = this.keep(url, download());
    put(this.renewals, url, { document, expiresAt: addSeconds(now, RENEWAL_PAUSE) });
    return document;
  }
}
