/** The entries of a list that is typed one per line. */
export function linesOf(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

/** The entries of a list that is typed with spaces or commas. */
export function wordsOf(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** A comma can also be part of a URI, so it separates only before a scheme, or at the end of a line. */
const BETWEEN_URIS = /[\s,]+(?=[a-z][a-z\d+.-]*:\/|$)/i;

/** URIs on lines of their own, or with commas between them, as Auth0 has them. One that is `saved` stays whole. */
export function urisOf(text: string, saved: string[] = []): string[] {
  return linesOf(text)
    .flatMap((line) => (saved.includes(line) ? line : line.split(BETWEEN_URIS)))
    .filter(Boolean);
}

/** Emails and domains may also have commas or semicolons between them. A group's name can contain those. */
export function allowlistOf(text: string): string[] {
  return linesOf(text).flatMap((line) =>
    /^[\w-]+:/.test(line) ? line : linesOf(line.replaceAll(/[,;]/g, '\n')),
  );
}

/** Domains on lines of their own, or with spaces, commas or semicolons between them. */
export function domainsOf(text: string): string[] {
  return wordsOf(text.replaceAll(';', ' '));
}
