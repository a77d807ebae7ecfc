// The buttons that lead away from a page.
import type { Branding, WayBack } from '../../src/domain/login/contract.js';
import type { Language } from '../../src/platform/languages/language.js';
import { html, type Html } from '../../src/platform/pages/html.js';
import { hiddenFields } from './branding.js';

// An outside client's name is its own claim, and stays out of our sentences.
const LABELS = {
  application: 'backTo',
  outside_client: 'backToApp',
  device_page: 'goBack',
  account_page: 'goBack',
} as const;

export function returnButton(
  language: Language,
  { name }: Branding,
  { returnUrl, returnForm, returnsTo }: WayBack,
  look: 'primary' | 'quiet' = 'primary',
): Html | undefined {
  if (!returnUrl) return undefined;
  const label = language.say(LABELS[returnsTo ?? 'application'], { application: name });
  if (!returnForm) return html`<a class="button ${look}" href="${returnUrl}">${label}</a>`;
  return html`<form method="post" action="${returnUrl}">
    ${hiddenFields(returnForm)}<button class="button ${look}">${label}</button>
  </form>`;
}

// A script may close a tab that has shown no other page.
export const LEAVE_SCRIPT = `const canGoBack = history.length > 1;
const leave = document.getElementById(canGoBack ? 'go-back' : 'close');
leave.hidden = false;
leave.onclick = () => (canGoBack ? history.back() : window.close());`;

/** Where no URL can be trusted, the browser's history is the way on. The page needs `LEAVE_SCRIPT`. */
export function leaveButtons(language: Language): Html {
  return html`<button id="go-back" class="button primary" hidden>${language.say('goBack')}</button>
    <button id="close" class="button primary" hidden>${language.say('closeTab')}</button>`;
}
