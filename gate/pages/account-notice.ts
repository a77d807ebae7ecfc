import type { Notice } from '../../src/domain/login/account-contract.js';
import { isMessageKey, type Language } from '../../src/platform/languages/language.js';
import { html, type Html } from '../../src/platform/pages/html.js';
import { isolated } from '../../src/platform/pages/page.js';

/** It takes the focus, because a screen reader does not announce a status that is there when the page loads. */
export function accountNotice(language: Language, notice: Notice | undefined): Html | undefined {
  if (!notice || !isMessageKey(notice.messageKey)) return undefined;
  const { isSuccess, hookMessage, reference } = notice;
  return html`<div class="panel stack ${isSuccess ? 'good' : 'unsure'}" role="status" tabindex="-1" autofocus>
    <p>${language.say(notice.messageKey)}</p>
    ${hookMessage && html`<p>${isolated(hookMessage)}</p>`}
    ${reference && html`<p class="small">${language.say('quoteReference')} <code dir="ltr">${reference}</code></p>`}
  </div>`;
}
