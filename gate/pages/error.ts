import type { Branding, PageText, WayBack } from '../../src/domain/login/contract.js';
import type { Language } from '../../src/platform/languages/language.js';
import { html } from '../../src/platform/pages/html.js';
import { icon, type Page } from '../../src/platform/pages/page.js';
import { applicationByline, applicationLinks, BRANDING_STYLE, returnButton } from './branding.js';
import { developerNote, translate } from './page-text.js';

interface Problem extends PageText, WayBack {
  /** What an operator can search the log for. */
  reference?: string;
  application?: Branding;
  /** Where to try again. Empty for the page's own address. */
  retryUrl?: string;
}

export function errorPage(wanted: Language, problem: Problem): Page {
  const { reference, application, retryUrl } = problem;
  const { language, title, message, detail } = translate(wanted, problem);
  return {
    title,
    language,
    brandColor: application?.color,
    style: BRANDING_STYLE,
    formRedirectsElsewhere: Boolean(problem.returnForm),
    body: html`${application && applicationByline(application)}
      <div class="heading">
        <span class="emblem bad">${icon('alert')}</span>
        <h1>${title}</h1>
        <p>${message}</p>
      </div>
      ${developerNote(detail)} ${application && returnButton(language, application, problem)}
      ${retryUrl !== undefined && html`<a class="button primary" href="${retryUrl}">${language.say('tryAgain')}</a>`}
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
