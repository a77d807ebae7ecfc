// Turns a page's content into text for a URL. Only the gate can write it, and only with one browser's mark can it be read.
import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';

const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;

function keyOf(pageKey: string, mark: string): Buffer {
  return createHmac('sha256', pageKey).update(mark).digest();
}

export function encryptPage(pageKey: string, mark: string, content: object): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv(CIPHER, keyOf(pageKey, mark), iv);
  const encrypted = [cipher.update(deflateRawSync(JSON.stringify(content))), cipher.final()];
  return Buffer.concat([iv, cipher.getAuthTag(), ...encrypted]).toString('base64url');
}

/** Undefined for anything that was altered, or written for none of `marks`. */
export function decryptPage(pageKey: string, marks: string[], text: string): unknown {
  const bytes = Buffer.from(text, 'base64url');
  for (const mark of marks) {
    try {
      const iv = bytes.subarray(0, IV_BYTES);
      const decipher = createDecipheriv(CIPHER, keyOf(pageKey, mark), iv, { authTagLength: TAG_BYTES });
      decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
      const plain = Buffer.concat([decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)), decipher.final()]);
      return JSON.parse(inflateRawSync(plain).toString());
    } catch {
      // It may be for the next mark.
    }
  }
  return undefined;
}
