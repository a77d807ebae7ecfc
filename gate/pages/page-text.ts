import type { PageText } from '../../src/domain/login/contract.js';
import { ENGLISH, isMessageKey, type Language } from '../../src/platform/languages/language.js';
import { html, type Html } from '../../src/platform/pages/html.js';

/** A page with no `wording`, such as that of a test login, is in English. */
export function translate(
  language: Language,
  { title, message, wording }: PageText,
): { language: Language; title: string; message: string; detail?: string } {
  if (!wording || !isMessageKey(wording.title) || !wording.sentences.every(isMessageKey))
    return { language: ENGLISH, title, message };
  const { sentences, values, detail } = wording;
  return { language, title: language.say(wording.title), message: language.say(sentences, values), detail };
}

export function developerNote(text: string | undefined): Html | undefined {
  return text ? html`<p class="panel centered small muted" lang="en" dir="ltr">${text}</p>` : undefined;
}
