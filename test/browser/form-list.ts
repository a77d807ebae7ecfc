// Every form of the dashboard. `forms.test.ts` fails if a file renders one that is not listed here.
import type { Page } from 'playwright-core';
import { addResource } from '../resources/agent.js';
import type { TestApplication } from '../support/application.js';
import { button, dialog, fill } from './visitor.js';

/** By the label of a text field, a select, a switch or a radio button. */
export type Entry = [label: string, value: string | boolean];

export interface ListedForm {
  /** The file under dashboard/ that renders it. */
  source: string;
  /** Makes what the form needs, and gives the path of its page. */
  at: (shop: TestApplication) => string | Promise<string>;
  /** The button that opens its dialog. */
  opener?: string;
  /** The panel that it is in, where a page has several forms. */
  panel?: string;
  /** The steps that lead to it, after the opener. */
  before?: (page: Page, password: string) => Promise<void>;
  submit: string;
  typed: Entry[];
  isForStrangers?: boolean;
}

/** A form for something that exists, and that two admins can therefore edit at once. */
export interface EditForm extends ListedForm {
  /** What a mutation may send when `typed` is the only edit. */
  sent: object;
  /** Another field, which the other tab changes first. */
  other?: Entry;
  /** The other tab's value for the field of `typed`. */
  rival?: Entry;
}

const page = (path: string) => (shop: TestApplication) => shop.path + path;
const resourcePage = async (shop: TestApplication) =>
  `${shop.path}/resources/${(await addResource(shop)).id}`;
const userPage = async (shop: TestApplication) => `${shop.path}/users/${(await shop.login()).userId}`;
const clientPage = async (shop: TestApplication) =>
  `${shop.path}/clients/${(await shop.addClient({ type: 'CONFIDENTIAL' })).clientId}`;

async function webhookPage(shop: TestApplication) {
  const input = '{ url: "http://127.0.0.1:9/hooks", events: ["user.merged"] }';
  const { webhook } = await shop.at.admin.mutate(
    `createWebhook(applicationId: "${shop.id}", input: ${input})`,
    'webhook { id }',
  );
  return `${shop.path}/webhooks/${webhook.id}`;
}

async function loginHookPage(shop: TestApplication) {
  await shop.at.admin.mutate(
    `setLoginHook(applicationId: "${shop.id}", input: { url: "http://127.0.0.1:9/login" })`,
  );
  return `${shop.path}/login-hook`;
}

async function invitationPage(shop: TestApplication) {
  const { url } = await shop.at.admin.mutate(
    `inviteMember(applicationId: "${shop.id}", input: { role: VIEWER })`,
    'url',
  );
  return url.replace(shop.at.apiUrl, '');
}

const settings = (source: string, panel: string) => ({
  source: `pages/settings/${source}-form.tsx`,
  at: page('/settings'),
  panel,
  submit: 'Save',
});

export const EDIT_FORMS: EditForm[] = [
  {
    ...settings('general', 'General settings'),
    typed: [['Name', 'Emporium']],
    sent: { name: 'Emporium' },
    other: ['Environment', 'STAGING'],
    rival: ['Name', 'Bazaar'],
  },
  {
    ...settings('allowlist', 'Allowlist'),
    typed: [['Who may sign in', '@example.com']],
    sent: { allowlist: ['@example.com'] },
    rival: ['Who may sign in', '@example.org'],
  },
  {
    // With two values, both tabs can only make the same change.
    ...settings('linking', 'Account linking'),
    typed: [
      ['When someone uses a new provider, and its verified email belongs to an existing user', 'MANUAL'],
    ],
    sent: { accountLinking: 'MANUAL' },
  },
  {
    ...settings('claims', 'Custom claims'),
    typed: [['Claims (JSON)', '{\n  "plan": "pro"\n}']],
    sent: { claims: { plan: 'pro' } },
    rival: ['Claims (JSON)', '{ "plan": "free" }'],
  },
  {
    ...settings('branding', 'Branding'),
    typed: [['Terms URL', 'https://example.com/terms']],
    sent: { termsUrl: 'https://example.com/terms' },
    other: ['Brand colour', '#0f766e'],
    rival: ['Terms URL', 'https://example.com/legal'],
  },
  {
    ...settings('single-sign-on', 'Single sign-on'),
    typed: [['Browser session lifetime (days)', '2']],
    sent: { singleSignOnMaxAge: 172_800 },
    other: ['Use single sign-on', true],
    rival: ['Browser session lifetime (days)', '30'],
  },
  {
    ...settings('account-page', 'Account page'),
    typed: [['Delete their account', true]],
    sent: { accountFeatures: ['DELETION'] },
  },
  {
    ...settings('lifetimes', 'Lifetimes'),
    typed: [['Access token (minutes)', '5']],
    sent: { accessTokenTtl: 300 },
    other: ['Session idle timeout (days)', '2'],
    rival: ['Access token (minutes)', '30'],
  },
  {
    source: 'pages/client/client-form.tsx',
    at: clientPage,
    submit: 'Save',
    typed: [['Name', 'Storefront']],
    sent: { name: 'Storefront' },
    other: ['Redirect URIs', 'https://app.example.com/callback\nhttps://new.example.com/callback'],
    rival: ['Name', 'Back office'],
  },
  {
    source: 'pages/resource/resource-page.tsx',
    at: resourcePage,
    submit: 'Save',
    typed: [['Name', 'Calendar']],
    sent: { name: 'Calendar' },
    other: ['Allow third-party clients', false],
    rival: ['Name', 'Diary'],
  },
  {
    source: 'pages/provider/provider-page.tsx',
    at: async (shop) => `${shop.path}/providers/${(await shop.config('google')).id}`,
    submit: 'Save',
    typed: [['Native client IDs (optional)', 'ios.example']],
    sent: { settings: { native_client_ids: 'ios.example' } },
    other: ['Native nonce', 'optional'],
    rival: ['Native client IDs (optional)', 'android.example'],
  },
  {
    source: 'pages/user/edit-user-form.tsx',
    at: userPage,
    opener: 'Edit',
    submit: 'Save',
    typed: [['Name', 'Mira Lindqvist']],
    sent: { name: 'Mira Lindqvist' },
    other: ['External ID', 'legacy-7'],
    rival: ['Name', 'Mira Tan'],
  },
  {
    source: 'pages/webhook/webhook-actions.tsx',
    at: webhookPage,
    opener: 'Edit',
    submit: 'Save',
    typed: [['Description (optional)', 'Billing']],
    sent: { description: 'Billing' },
    other: ['user.deleted', true],
    rival: ['Description (optional)', 'Search index'],
  },
  {
    source: 'pages/login-hook/hook-form.tsx',
    at: loginHookPage,
    submit: 'Save',
    typed: [['Timeout (milliseconds)', '500']],
    sent: { timeoutMs: 500 },
    other: ['Allow logins when the hook fails', true],
    rival: ['Timeout (milliseconds)', '800'],
  },
  {
    source: 'pages/members/member-actions.tsx',
    at: async (shop) => {
      await shop.memberClient('VIEWER');
      return `${shop.path}/members`;
    },
    opener: 'Change role',
    submit: 'Change role',
    typed: [['Admin', true]],
    sent: { role: 'ADMIN' },
    rival: ['Owner', true],
  },
];

const PASSWORD: Entry = ['Password', 'a password of some length'];

export const OTHER_FORMS: ListedForm[] = [
  {
    source: 'pages/applications/new-application-form.tsx',
    at: () => '/',
    opener: 'New application',
    submit: 'Create application',
    typed: [['Name', 'Blog']],
  },
  {
    source: 'pages/clients/new-client-form.tsx',
    at: page('/clients'),
    opener: 'New client',
    submit: 'Create client',
    typed: [['Name', 'Kiosk']],
  },
  {
    source: 'pages/resources/new-resource-form.tsx',
    at: page('/resources'),
    opener: 'New resource',
    submit: 'Create resource',
    typed: [['Name', 'Notes']],
  },
  {
    source: 'pages/provider/new-provider-page.tsx',
    at: page('/providers/new/gitlab'),
    submit: 'Add provider',
    typed: [['Client secret', 'pasted once']],
  },
  {
    source: 'pages/webhooks/webhooks-page.tsx',
    at: page('/webhooks'),
    opener: 'New webhook',
    submit: 'Add webhook',
    typed: [['Endpoint URL', 'https://example.com/hooks']],
  },
  {
    source: 'pages/api-keys/new-api-key-form.tsx',
    at: page('/api-keys'),
    opener: 'New key',
    submit: 'Create key',
    typed: [
      ['Name', 'Backend'],
      ['Write', true],
    ],
  },
  {
    source: 'pages/members/invitations.tsx',
    at: page('/members'),
    opener: 'Invite',
    submit: 'Create link',
    typed: [['Email (optional)', 'new@example.com']],
  },
  {
    source: 'pages/client/credentials-panel.tsx',
    at: clientPage,
    opener: 'Rotate secret',
    submit: 'Create secret',
    typed: [['The current secret stops working', '0']],
  },
  {
    source: 'pages/resource/credentials-panel.tsx',
    at: resourcePage,
    opener: 'Rotate secret',
    submit: 'Create secret',
    typed: [['The current secret stops working', '0']],
  },
  {
    source: 'forms/secret-rotation.tsx',
    at: webhookPage,
    opener: 'Rotate secret',
    submit: 'Rotate secret',
    typed: [],
  },
  {
    source: 'pages/login-hook/new-hook-form.tsx',
    at: page('/login-hook'),
    opener: 'Set up hook',
    submit: 'Set up hook',
    typed: [['Endpoint URL', 'http://127.0.0.1:9/login']],
  },
  {
    source: 'forms/secret-rotation.tsx',
    at: loginHookPage,
    opener: 'Rotate secret',
    submit: 'Rotate secret',
    typed: [],
  },
  {
    source: 'pages/user/merge-form.tsx',
    at: async (shop) => {
      await shop.login();
      return userPage(shop);
    },
    opener: 'Merge',
    submit: 'Merge',
    typed: [['Mira Okafor', true]],
  },
  { source: 'forms/confirm-button.tsx', at: userPage, opener: 'Disable', submit: 'Disable', typed: [] },
  {
    source: 'pages/settings/deletion-panel.tsx',
    at: page('/settings'),
    opener: 'Delete application',
    submit: 'Delete application',
    typed: [['Type its name to confirm', 'Shop']],
  },
  {
    source: 'pages/account/account-page.tsx',
    at: () => '/account',
    submit: 'Change password',
    typed: [['New password', 'a brand new password']],
  },
  {
    source: 'pages/second-factor/proof-form.tsx',
    at: () => '/account',
    opener: 'Set up',
    submit: 'Continue',
    typed: [PASSWORD],
  },
  {
    source: 'pages/second-factor/setup-steps.tsx',
    at: () => '/account',
    opener: 'Set up',
    async before(page, password) {
      await fill(dialog(page), { Password: password });
      await button(page, 'Continue').click();
    },
    submit: 'Turn on',
    typed: [['Code', '123456']],
  },
  {
    source: 'pages/invitation/invitation-page.tsx',
    at: invitationPage,
    submit: 'Accept invitation',
    typed: [],
  },
  {
    source: 'pages/invitation/account-form.tsx',
    at: invitationPage,
    isForStrangers: true,
    submit: 'Create account',
    typed: [['Email', 'new@example.com'], PASSWORD],
  },
  {
    source: 'pages/sign-in/sign-in-form.tsx',
    at: () => '/sign-in',
    isForStrangers: true,
    submit: 'Sign in',
    typed: [['Email', 'root@example.com'], PASSWORD],
  },
];

/** These only wrap a form for the files above. */
export const WRAPPERS = ['forms/edit-form.tsx', 'pages/settings/settings-form.tsx'];
