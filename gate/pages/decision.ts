import { confined } from '../../src/platform/languages/isolate.js';
import type { Language, MessageKey } from '../../src/platform/languages/language.js';
import { html, type Html } from '../../src/platform/pages/html.js';
import { hiddenFields } from './branding.js';

export const DECISION_STYLE = `
.facts > div { grid-template-columns: 6.5rem minmax(0, 1fr); column-gap: 10px; }
.choices { display: grid; grid-template-columns: 1fr 1fr; gap: 10px; }
`;

/** A name or a URL, which neither a browser's translation nor the page's direction may change. */
export function asItIs(text: string): Html {
  return html`<bdi translate="no">${confined(text)}</bdi>`;
}

export function decisionForm(
  language: Language,
  action: string,
  fields: Record<string, string>,
  labels: Record<'allow' | 'deny', MessageKey> = { allow: 'allow', deny: 'deny' },
): Html {
  return html`<form class="choices" method="post" action="${action}">
    ${hiddenFields({ ...fields, ui_locales: language.tag })}
    <button class="button" name="decision" value="deny">${language.say(labels.deny)}</button>
    <button class="button primary" name="decision" value="allow">${language.say(labels.allow)}</button>
  </form>`;
}
