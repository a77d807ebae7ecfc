// From a file's bytes to its text, however it was saved.
import { FileError } from '../shape.js';

/** A file that can be read more than once. */
export interface Source {
  bytes: () => AsyncIterable<Uint8Array>;
  gunzip: (bytes: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;
}

export interface Text {
  encoding: string;
  /** Once it is unpacked. */
  byteLength: number;
  /** From the start. `onProgress` gets the share that has been read. */
  read: (onProgress?: (share: number) => void) => AsyncIterable<string>;
}

const WORKBOOK = 'This is a spreadsheet or a ZIP archive. Save it as CSV, or unpack it.';
const NOT_TEXT: [number[], string][] = [
  [[0x50, 0x4b, 3, 4], WORKBOOK],
  [[0xd0, 0xcf, 0x11, 0xe0], WORKBOOK],
  [[0xff, 0xfe, 0, 0], 'The file is in UTF-32. Save it as UTF-8.'],
  [[0, 0, 0xfe, 0xff], 'The file is in UTF-32. Save it as UTF-8.'],
];

function startsWith(bytes: number[], mark: number[]): boolean {
  return mark.every((byte, at) => bytes[at] === byte);
}

async function startOf(chunks: AsyncIterable<Uint8Array>): Promise<number[]> {
  const start: number[] = [];
  for await (const chunk of chunks) if (start.push(...chunk.subarray(0, 4)) >= 4) break;
  return start;
}

async function* unpack({ bytes, gunzip }: Source): AsyncIterable<Uint8Array> {
  try {
    yield* gunzip(bytes());
  } catch {
    throw new FileError('The gzip file is damaged or truncated. Download it again.');
  }
}

function unicodeOf([first, second]: number[]): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'UTF-16BE';
  return 'UTF-8';
}

/** The only letter that tells the encodings apart may be in the last line. */
async function survey(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string,
): Promise<{ byteLength: number; isValid: boolean; hasLetters: boolean }> {
  const [strict, lenient] = [new TextDecoder(encoding, { fatal: true }), new TextDecoder(encoding)];
  const found = { byteLength: 0, isValid: true, hasLetters: false };
  function check(chunk?: Uint8Array): void {
    try {
      if (found.isValid) strict.decode(chunk, { stream: chunk !== undefined });
    } catch {
      found.isValid = false;
    }
  }
  for await (const chunk of chunks) {
    found.byteLength += chunk.length;
    check(chunk);
    // Few pairs in Windows-1252 are a letter in UTF-8 by chance, and none that a name would have begins with Ã.
    found.hasLetters ||= /[\u00c0-\u017f\u0400-\u04ff\u3040-\ud7a3]/.test(
      lenient.decode(chunk, { stream: true }),
    );
  }
  check();
  return found;
}

export async function openText(source: Source): Promise<Text> {
  const isPacked = startsWith(await startOf(source.bytes()), [0x1f, 0x8b]);
  const chunks = isPacked ? (): AsyncIterable<Uint8Array> => unpack(source) : source.bytes;
  const start = await startOf(chunks());
  for (const [mark, message] of NOT_TEXT) if (startsWith(start, mark)) throw new FileError(message);

  const unicode = unicodeOf(start);
  const { byteLength, isValid, hasLetters } = await survey(chunks(), unicode);
  if (!isValid && (unicode !== 'UTF-8' || hasLetters || startsWith(start, [0xef, 0xbb, 0xbf]))) {
    throw new FileError(`Parts of the file are not valid ${unicode}. Export it again, as UTF-8.`);
  }
  const encoding = isValid ? unicode : 'Windows-1252';
  return {
    encoding,
    byteLength,
    async *read(onProgress) {
      const decoder = new TextDecoder(encoding);
      let done = 0;
      for await (const chunk of chunks()) {
        onProgress?.((done += chunk.length) / byteLength);
        yield decoder.decode(chunk, { stream: true });
      }
    },
  };
}

export async function headOf(text: Text, length: number): Promise<string> {
  let head = '';
  for await (const chunk of text.read()) if ((head += chunk).length >= length) break;
  return head.slice(0, length);
}
