import type { Branding, PageText, WayBack } from '../../src/domain/login/contract.js';
import type { Language } from '../../src/platform/languages/language.js';
import { html } from '../../src/platform/pages/html.js';
import { icon, isolated, type Page } from '../../src/platform/pages/page.js';
import { applicationByline, applicationLinks, BRANDING_STYLE } from './branding.js';
import { developerNote, translate } from './page-text.js';
import { LEAVE_SCRIPT, leaveButtons, returnButton } from './ways-on.js';

interface Problem extends PageText, WayBack {
  /** What an operator can search the log for. */
  reference?: string;
  application?: Branding;
  /** Where to try again. Empty for the page's own URL. */
  retryUrl?: string;
  /** The login hook's own words for the user. */
  hookMessage?: string;
}

export function errorPage(wanted: Language, problem: Problem): Page {
  const { reference, application, retryUrl, hookMessage } = problem;
  const { language, title, message, detail } = translate(wanted, problem);
  const wayOn =
    retryUrl === undefined
      ? application && returnButton(language, application, problem)
      : html`<a class="button primary" href="${retryUrl}">${language.say('tryAgain')}</a>`;
  return {
    title,
    language,
    brandColor: application?.color,
    style: BRANDING_STYLE,
    script: wayOn ? undefined : LEAVE_SCRIPT,
    formRedirectsElsewhere: Boolean(problem.returnForm),
    body: html`${application && applicationByline(application)}
      <div class="heading">
        <span class="emblem bad">${icon('alert')}</span>
        <h1>${title}</h1>
        <p>${message}</p>
      </div>
      ${hookMessage && html`<p class="panel centered">${isolated(hookMessage)}</p>`} ${developerNote(detail)}
      ${wayOn ?? leaveButtons(language)}
      ${
        reference &&
        html`<p class="panel centered small">
          <span class="muted">${language.say('quoteReference')}</span><br />
          <code dir="ltr">${reference}</code>
        </p>`
      }
      ${applicationLinks(language, application, ['support'])}`,
  };
}
