import { ENGLISH, type MessageKey, type Values } from '../../../platform/languages/language.js';
import type { PageText } from '../contract.js';

/** The words of a page, which the gate puts into the user's language. */
export function pageText(
  title: MessageKey,
  sentences: MessageKey[],
  { values, detail }: { values?: Values; detail?: string } = {},
): PageText {
  return {
    title: ENGLISH.say(title),
    message: [ENGLISH.say(sentences, values), detail].filter(Boolean).join(' '),
    wording: { title, sentences, values, detail },
  };
}
