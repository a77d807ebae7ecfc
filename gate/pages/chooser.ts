import type { Notice } from '../../src/domain/login/account-contract.js';
import type { Branding, WayBack } from '../../src/domain/login/contract.js';
import type { Language } from '../../src/platform/languages/language.js';
import { html, type Html } from '../../src/platform/pages/html.js';
import type { Page } from '../../src/platform/pages/page.js';
import { accountNotice } from './account-notice.js';
import { applicationLinks, applicationLogo, BRANDING_STYLE, hiddenFields, providerLogo } from './branding.js';
import { returnButton } from './ways-on.js';

/** Two segments, so that it takes no provider's slug. */
export const EMAIL_FORM_PATH = '/oauth/pages/email';

interface Choice {
  slug: string;
  providerId: string;
  name: string;
  url: string;
}

interface Chooser extends WayBack {
  application: Branding;
  providers: Choice[];
  lastUsedSlug?: string;
  /** The login has `intent=link`. */
  isLinking?: boolean;
  emailForm?: { fields: Record<string, string> };
  /** What was typed into that form, and led to no provider. */
  unknownEmail?: string;
  /** The user has just tried another provider, and must use this one. */
  isRequired?: boolean;
  notice?: Notice;
}

const STYLE = `${BRANDING_STYLE}
.provider { position: relative; min-height: 48px; padding-inline: 10px; justify-content: start; }
.provider.last-used { border-color: color-mix(in srgb, var(--brand) 70%, var(--muted)); }
.provider .badge { position: absolute; top: -9px; inset-inline-end: 12px; font-size: 0.6875rem;
  background: var(--brand); color: var(--on-brand); box-shadow: inset 0 0 0 1px #80808055; }
.provider-list + .email-form { padding-top: 20px; border-top: 1px solid var(--line); }
.email-form label { font-weight: 550; }
.email-form input { width: 100%; min-height: 44px; padding: 0 12px; border: 1px solid var(--field-line);
  border-radius: 10px; background: var(--surface); color: var(--text); font: inherit; }
`;

function providerLink(language: Language, provider: Choice, lastUsed: boolean): Html {
  return html`<li>
    <a class="button provider ${lastUsed && 'last-used'}" href="${provider.url}">
      ${providerLogo(provider.providerId)}
      <span>${language.say('continueWith', { provider: provider.name })}</span>
      ${lastUsed && html`<span class="badge">${language.say('lastUsed')}</span>`}
    </a>
  </li>`;
}

/** Not `type="email"`: browsers refuse some valid emails there, such as those with accents before the @. */
function emailField(language: Language, fields: Record<string, string>, unknown: string | undefined): Html {
  const isUnknown = unknown !== undefined;
  return html`<form class="stack email-form" method="post" action="${EMAIL_FORM_PATH}">
    <label for="email">${language.say('workEmail')}</label>
    <input
      id="email"
      name="email"
      inputmode="email"
      dir="ltr"
      value="${unknown}"
      required
      autocomplete="email"
      autocapitalize="none"
      spellcheck="false"
      ${isUnknown && html`autofocus aria-invalid="true" aria-describedby="mistake"`}
    />
    ${isUnknown && html`<p id="mistake" class="panel bad small" role="alert">${language.say('noProviderForEmail')}</p>`}
    ${hiddenFields(fields)}
    <button class="button primary">${language.say('continue')}</button>
  </form>`;
}

export function chooserPage(
  language: Language,
  {
    application,
    providers,
    lastUsedSlug,
    isLinking,
    emailForm,
    unknownEmail,
    isRequired,
    notice,
    ...wayBack
  }: Chooser,
): Page {
  const values = { application: application.name };
  const title = language.say(isLinking ? 'linkAccount' : 'signInTo', values);
  const links = providers.map((provider) =>
    providerLink(language, provider, !isLinking && provider.slug === lastUsedSlug),
  );
  const invitation = isLinking ? 'chooseToLink' : 'chooseHow';
  const hasChoices = links.length > 0 || emailForm !== undefined;
  const lead = language.say(
    isRequired ? 'providerRequired' : hasChoices ? invitation : 'noProviders',
    values,
  );
  return {
    title,
    language,
    brandColor: application.color,
    style: STYLE,
    formRedirectsElsewhere: Boolean(wayBack.returnForm ?? emailForm),
    body: html`<div class="heading">
        ${applicationLogo(application)}
        <h1>${title}</h1>
        <p>${lead}</p>
      </div>
      ${accountNotice(language, notice)}
      ${
        links.length > 0 &&
        html`<ul class="stack provider-list">
          ${links}
        </ul>`
      }
      ${emailForm && emailField(language, emailForm.fields, unknownEmail)}
      ${returnButton(language, application, wayBack, hasChoices ? 'quiet' : 'primary')}
      ${applicationLinks(language, application, ['terms', 'privacy', 'support'])}`,
  };
}
