import type { WayBack } from '../../src/domain/login/contract.js';
import { html } from '../../src/platform/pages/html.js';
import { icon, type Page } from '../../src/platform/pages/page.js';
import { applicationByline, BRANDING_STYLE, returnButton, type Branding } from './branding.js';

interface Problem extends WayBack {
  title: string;
  message: string;
  /** What an operator can search the log for. */
  reference?: string;
  application?: Branding;
  /** Where to try again. Empty for the page's own address. */
  retryUrl?: string;
}

export function errorPage({ title, message, reference, application, retryUrl, ...wayBack }: Problem): Page {
  return {
    title,
    brandColor: application?.color,
    style: BRANDING_STYLE,
    formRedirectsElsewhere: Boolean(wayBack.returnForm),
    body: html`${application && applicationByline(application)}
      <div class="heading">
        <span class="emblem bad">${icon('alert')}</span>
        <h1>${title}</h1>
        <p>${message}</p>
      </div>
      ${application && returnButton(application, wayBack)}
      ${retryUrl !== undefined && html`<a class="button primary" href="${retryUrl}">Try again</a>`}
      ${
        reference &&
        html`<p class="panel centered small">
          <span class="muted">If you ask for help, quote this reference:</span><br />
          <code>${reference}</code>
        </p>`
      }`,
  };
}
