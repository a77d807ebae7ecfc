import type { Branding, PageText, Trail } from '../../src/domain/login/contract.js';
import type { Language } from '../../src/platform/languages/language.js';
import { html } from '../../src/platform/pages/html.js';
import { icon, type Page } from '../../src/platform/pages/page.js';
import { applicationByline, applicationLinks, BRANDING_STYLE } from './branding.js';
import { developerNote, translate } from './page-text.js';
import { LEAVE_SCRIPT, leaveButtons, returnButton } from './ways-on.js';

interface Notice extends PageText {
  note?: string;
  isSuccess: boolean;
  application?: Branding;
  returnUrl?: string;
  trail?: Trail;
}

/** The last page of something that ends without a redirect. */
export function noticePage(
  wanted: Language,
  { note, isSuccess, application, returnUrl, trail, ...pageText }: Notice,
): Page {
  const { language, title, message } = translate(wanted, pageText);
  const isOfDevice = trail?.flow === 'device';
  const wayOn = isOfDevice
    ? html`<a class="button" href="/device?ui_locales=${language.tag}">${language.say('signInDevice')}</a>`
    : leaveButtons(language);
  return {
    title,
    language,
    brandColor: application?.color,
    style: BRANDING_STYLE,
    script: isSuccess || isOfDevice ? undefined : LEAVE_SCRIPT,
    body: html`${application && applicationByline(application)}
      <div class="heading">
        <span class="emblem ${isSuccess ? 'good' : 'unsure'}">${icon(isSuccess ? 'check' : 'dash')}</span>
        <h1>${title}</h1>
        <p>${message}</p>
      </div>
      ${developerNote(note)} ${application && returnButton(language, application, { returnUrl })}
      ${!isSuccess && wayOn} ${!isSuccess && applicationLinks(language, application, ['support'])}`,
  };
}
