import type { Language } from '../../src/platform/languages/language.js';
import { html } from '../../src/platform/pages/html.js';
import type { Page } from '../../src/platform/pages/page.js';
import { accountNotice } from './account-notice.js';
import { ACCOUNT_STYLE, accountSummary, actionForm, type AccountContent } from './account-parts.js';
import { applicationByline, applicationLinks } from './branding.js';

export function confirmDeletionPage(language: Language, content: AccountContent): Page {
  const { application, account, notice } = content;
  const values = { application: application.name };
  const title = language.say('deleteQuestion', values);
  const confirm = html`<button class="button danger final">${language.say('deleteAccount')}</button>`;
  return {
    title,
    language,
    brandColor: application.color,
    style: ACCOUNT_STYLE,
    body: html`${applicationByline(application)}
      <div class="heading">
        <h1>${title}</h1>
        <p>${language.say('deleteWarning', values)}</p>
      </div>
      ${!notice?.isSuccess && accountNotice(language, notice)}
      <div class="panel person">${accountSummary(content)}</div>
      <div class="stack">
        <a class="button primary" href="${account.urls.overview}">${language.say('keepAccount')}</a>
        ${actionForm(content, { action: 'delete_account' }, confirm)}
      </div>
      ${applicationLinks(language, application, ['privacy', 'support'])}`,
  };
}
