// What the account page shares with the page that confirms a deletion.
import type { AccountAction } from '../../src/domain/login/account-contract.js';
import type { AccountStep } from '../../src/domain/login/contract.js';
import { html, type Html } from '../../src/platform/pages/html.js';
import { personSummary } from '../../src/platform/pages/page.js';
import { BRANDING_STYLE, hiddenFields } from './branding.js';

export type AccountContent = AccountStep & { formToken: string };

export const ACCOUNT_STYLE = `${BRANDING_STYLE}
.button.danger { color: var(--bad); }
.button.danger.final { background: var(--bad-wash); border-color: var(--bad); }
`;

export function actionForm(
  { account, formToken, trail }: AccountContent,
  posted: { action: AccountAction['action']; id?: string },
  button: Html,
): Html {
  return html`<form method="post" action="${account.urls.overview}">
    ${hiddenFields({ ...posted, user_id: account.user.id, form_token: formToken, ...trail })} ${button}
  </form>`;
}

export function accountSummary({ account: { user } }: AccountContent): Html {
  return personSummary({ ...user, email: user.email ?? '' });
}
