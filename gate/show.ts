// Which page shows which step.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { PageStep } from '../src/domain/login/contract.js';
import { languageOf } from '../src/platform/http/page-language.js';
import { ENGLISH } from '../src/platform/languages/language.js';
import type { Page } from '../src/platform/pages/page.js';
import { sendPage } from '../src/platform/pages/send.js';
import type { Gate } from './gate.js';
import { queryOf } from './http.js';
import { accountPage } from './pages/account.js';
import { confirmDeletionPage } from './pages/account-deletion.js';
import { chooserPage } from './pages/chooser.js';
import { consentPage } from './pages/consent.js';
import { confirmDevicePage, userCodePage } from './pages/device.js';
import { errorPage } from './pages/error.js';
import { formPostPage } from './pages/form-post.js';
import { confirmLogoutPage } from './pages/logout.js';
import { noticePage } from './pages/notice.js';
import { testReportPage } from './pages/test-report.js';

function pageOf({ cookies }: Gate, request: IncomingMessage, response: ServerResponse, next: PageStep): Page {
  const language = languageOf(request);
  switch (next.step) {
    case 'ask_for_consent':
      return consentPage(language, { ...next, formToken: cookies.formToken(request, response) });
    case 'show_chooser':
      return chooserPage(language, {
        ...next,
        lastUsedSlug: cookies.lastUsedSlug(request, next.applicationId),
      });
    case 'return_to_application':
      return formPostPage(language, next.url, next.form ?? {});
    case 'show_report':
      return testReportPage(next);
    case 'ask_for_user_code':
      return userCodePage(language, queryOf(request).get('user_code') ?? '');
    case 'confirm_device':
      return confirmDevicePage(language, { ...next, formToken: cookies.formToken(request, response) });
    case 'confirm_logout':
      return confirmLogoutPage(language, { ...next, formToken: cookies.formToken(request, response) });
    case 'show_account':
      return accountPage(language, { ...next, formToken: cookies.formToken(request, response) });
    case 'confirm_deletion':
      return confirmDeletionPage(language, { ...next, formToken: cookies.formToken(request, response) });
    case 'show_notice':
      return noticePage(language, next);
    case 'show_error': {
      const retryUrl =
        next.retryUrl && language !== ENGLISH ? `${next.retryUrl}?ui_locales=${language.tag}` : next.retryUrl;
      return errorPage(language, { ...next, retryUrl });
    }
  }
}

export function statusOf({ step }: PageStep): number {
  return step === 'show_error' || step === 'ask_for_user_code' ? 400 : 200;
}

export function show(gate: Gate, response: ServerResponse, next: PageStep, status: number): void {
  sendPage(response, status, pageOf(gate, response.req, response, next));
}
