import type { Branding, Trail } from '../../src/domain/login/contract.js';
import type { Language } from '../../src/platform/languages/language.js';
import { html } from '../../src/platform/pages/html.js';
import type { Page } from '../../src/platform/pages/page.js';
import { applicationByline, BRANDING_STYLE } from './branding.js';
import { DECISION_STYLE, decisionForm } from './decision.js';

/** Two segments, so that it takes no provider's slug. */
export const LOGOUT_FORM_PATH = '/oauth/pages/logout';

interface Question {
  application?: Branding;
  request: string;
  trail?: Trail;
  formToken: string;
}

export function confirmLogoutPage(
  language: Language,
  { application, request, trail, formToken }: Question,
): Page {
  const title = language.say('signOutQuestion');
  const consequence = application
    ? language.say('signsOutOf', { application: application.name })
    : language.say('signsOutOfAll');
  const fields = { request, form_token: formToken, ...trail };
  return {
    title,
    language,
    brandColor: application?.color,
    style: `${BRANDING_STYLE}${DECISION_STYLE}.choices { grid-template-columns: 1fr; }`,
    formRedirectsElsewhere: true,
    body: html`${application && applicationByline(application)}
      <div class="heading">
        <h1>${title}</h1>
        <p>${consequence}</p>
      </div>
      ${decisionForm(language, LOGOUT_FORM_PATH, fields, { deny: 'staySignedIn', allow: 'signOut' })}`,
  };
}
