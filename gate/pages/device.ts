import type { Branding, Trail } from '../../src/domain/login/contract.js';
import type { Language } from '../../src/platform/languages/language.js';
import { html } from '../../src/platform/pages/html.js';
import { factList, icon, type Page } from '../../src/platform/pages/page.js';
import { applicationLinks, applicationLogo, BRANDING_STYLE, hiddenFields } from './branding.js';
import { asItIs, DECISION_STYLE, decisionForm } from './decision.js';

const STYLE = `${BRANDING_STYLE}${DECISION_STYLE}
.user-code { width: 100%; margin: 0; padding: 10px; border-radius: 10px; color: var(--text);
  font: 600 1.5rem/1.4 var(--mono); letter-spacing: 0.08em; text-align: center; text-transform: uppercase; }
input.user-code { border: 1px solid var(--field-line); background: var(--surface); }
p.user-code { background: var(--sunken); }
label { font-weight: 550; }
`;

/** With `refused`, what was typed before and led nowhere. */
export function userCodePage(language: Language, refused?: string): Page {
  const title = language.say('signInDevice');
  const isRefused = refused !== undefined;
  return {
    title,
    language,
    style: STYLE,
    body: html`<div class="heading">
        <span class="emblem">${icon('doorway')}</span>
        <h1>${title}</h1>
        <p>${language.say('enterCode')}</p>
      </div>
      <form class="stack" action="/device">
        <label for="user-code">${language.say('code')}</label>
        <input
          id="user-code"
          class="user-code"
          name="user_code"
          dir="ltr"
          value="${refused?.slice(0, 40)}"
          required
          autofocus
          autocomplete="off"
          autocapitalize="characters"
          spellcheck="false"
          ${isRefused && html`aria-invalid="true" aria-describedby="mistake"`}
        />
        ${
          isRefused &&
          html`<p id="mistake" class="panel bad small" role="alert">${language.say('wrongCode')}</p>`
        }
        ${hiddenFields({ ui_locales: language.tag })}
        <button class="button primary">${language.say('continue')}</button>
      </form>`,
  };
}

interface Confirmation {
  application: Branding;
  clientName: string;
  userCode: string;
  deviceAddress: string | null;
  formToken: string;
  trail?: Trail;
}

export function confirmDevicePage(
  language: Language,
  { application, clientName, userCode, deviceAddress, formToken, trail }: Confirmation,
): Page {
  const title = language.say('signInDeviceTo', { application: application.name });
  return {
    title,
    language,
    brandColor: application.color,
    style: STYLE,
    body: html`<div class="heading">
        ${applicationLogo(application)}
        <h1>${title}</h1>
        <p>${language.say('checkCode')}</p>
      </div>
      <p class="user-code" dir="ltr" translate="no">${userCode}</p>
      ${factList([
        [language.say('application'), asItIs(application.name)],
        [language.say('client'), asItIs(clientName)],
        [language.say('askedFrom'), deviceAddress ? asItIs(deviceAddress) : language.say('unknownAddress')],
      ])}
      <p class="panel unsure small">${language.say('deviceWarning')}</p>
      ${decisionForm(language, '/device', { user_code: userCode, form_token: formToken, ...trail })}
      ${applicationLinks(language, application, ['terms', 'privacy'])}`,
  };
}
