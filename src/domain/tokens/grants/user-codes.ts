// The code that a person types for a device. RFC 8628 §6.1: consonants only, so it spells no word.
import { randomInt } from 'node:crypto';

const LETTERS = 'BCDFGHJKLMNPQRSTVWXZ';
const LENGTH = 8;
const WHOLE = new RegExp(`^[${LETTERS}]{${LENGTH}}$`);

function inHalves(letters: string): string {
  return `${letters.slice(0, LENGTH / 2)}-${letters.slice(LENGTH / 2)}`;
}

export function newUserCode(): string {
  return inHalves(Array.from({ length: LENGTH }, () => LETTERS[randomInt(LETTERS.length)]).join(''));
}

/** The code as it is shown, whatever the case, width and punctuation of what was typed. Null if it cannot be one. */
export function readUserCode(typed: string): string | null {
  const letters = typed
    .normalize('NFKC')
    .replace(/[^\p{L}\p{N}]|\p{Lm}/gu, '')
    .toUpperCase();
  return WHOLE.test(letters) ? inHalves(letters) : null;
}
