import { html } from '../../src/platform/pages/html.js';
import { icon, type Page } from '../../src/platform/pages/page.js';
import { applicationByline, BRANDING_STYLE, type Branding } from './branding.js';

interface Notice {
  title: string;
  message: string;
  note?: string;
  isSuccess: boolean;
  application?: Branding;
}

/** The last page of something that has no application to return to. */
export function noticePage({ title, message, note, isSuccess, application }: Notice): Page {
  return {
    title,
    brandColor: application?.color,
    style: BRANDING_STYLE,
    body: html`${application && applicationByline(application)}
      <div class="heading">
        <span class="emblem ${isSuccess ? 'good' : 'unsure'}">${icon(isSuccess ? 'check' : 'dash')}</span>
        <h1>${title}</h1>
        <p>${message}</p>
      </div>
      ${note && html`<p class="panel centered small muted">${note}</p>`}`,
  };
}
