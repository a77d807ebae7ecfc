import { isolate } from './isolate.js';
import english, { type Messages } from './messages/en.js';

export type MessageKey = keyof Messages;
export type Values = Record<string, string>;

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/;
const WITHOUT_SPACES = /^(ja|zh)\b/;

export function isMessageKey(key: string): key is MessageKey {
  return Object.hasOwn(english, key);
}

export class Language {
  readonly direction: 'ltr' | 'rtl';

  constructor(
    readonly tag: string,
    private readonly messages: Messages,
  ) {
    this.direction = RIGHT_TO_LEFT.test(tag) ? 'rtl' : 'ltr';
  }

  /** Plain text. Several messages are sentences in a row. */
  say(keys: MessageKey | MessageKey[], values: Values = {}): string {
    const sentences = [keys].flat().map((key) => this.messages[key]);
    return sentences
      .join(WITHOUT_SPACES.test(this.tag) ? '' : ' ')
      .replace(/{(\w+)}/g, (_, name: string) => isolate(values[name] ?? '', this.direction));
  }
}

export const ENGLISH = new Language('en', english);
