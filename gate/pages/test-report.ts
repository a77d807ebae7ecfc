import type { Branding } from '../../src/domain/login/contract.js';
import { isolate } from '../../src/platform/languages/isolate.js';
import { html, type Html } from '../../src/platform/pages/html.js';
import {
  factList,
  icon,
  isolated,
  personSummary,
  type Fact,
  type IconName,
  type Page,
} from '../../src/platform/pages/page.js';
import type { Failure, Identity, Step, StepName, StepStatus } from '../../src/upstream/contract.js';
import { applicationByline, BRANDING_STYLE, providerLogo } from './branding.js';

interface Report {
  status: 'passed' | 'failed' | 'inconclusive';
  steps: Step[];
  failure: Failure | null;
  identity: Identity | null;
  scopes: string[];
  hasRefreshToken: boolean;
}

interface TestLogin {
  application: Branding;
  providerId: string;
  providerName: string;
  callbackUrl: string;
  report: Report;
}

const STEP_LABELS: Record<StepName, string> = {
  discovery: 'Discovery',
  keys: 'Signing keys',
  credentials: 'Credentials',
  redirect: 'Redirect',
  callback: 'Callback',
  token_exchange: 'Token exchange',
  id_token: 'ID token',
  profile: 'Profile',
  groups: 'Groups',
};

const STATUS_LOOKS: Record<StepStatus, { label: string; tone: string; icon: IconName }> = {
  passed: { label: 'Passed', tone: 'good', icon: 'check' },
  failed: { label: 'Failed', tone: 'bad', icon: 'cross' },
  inconclusive: { label: 'Inconclusive', tone: 'unsure', icon: 'alert' },
  skipped: { label: 'Skipped', tone: '', icon: 'dash' },
};

const TITLES: Record<Report['status'], string> = {
  passed: 'Test login passed',
  failed: 'Test login failed',
  inconclusive: 'Test login was inconclusive',
};

const STYLE = `${BRANDING_STYLE}
.tested-provider { display: flex; align-items: center; gap: 6px; }
.step { position: relative; display: grid; grid-template-columns: 24px minmax(0, 1fr) auto; gap: 0 12px;
  align-items: center; }
.step:not(:last-child) { padding-bottom: 14px; }
.step:not(:last-child)::before { content: ''; position: absolute; top: 28px; bottom: 4px; left: 11.5px;
  border-left: 1px solid var(--line); }
.step .badge:first-child { height: 24px; padding: 0; display: grid; place-items: center; }
.step strong { font-weight: 550; }
.step p { grid-column: 2 / -1; color: var(--muted); font-size: 0.875rem; }
.codes { display: flex; flex-wrap: wrap; gap: 4px; }
.codes code { padding: 0 6px; border-radius: 5px; background: var(--sunken); }
`;

function failureSection(failure: Failure): Html {
  const facts: Fact[] = [['Suggested fix', failure.advice]];
  if (failure.providerError)
    facts.unshift(['Provider’s error', html`<code>${isolated(failure.providerError)}</code>`]);
  return html`<section class="stack">
    <div class="panel bad">
      <h2>${STEP_LABELS[failure.step]} failed</h2>
      <p>${failure.message}</p>
    </div>
    ${factList(facts)}
  </section>`;
}

function stepItem(step: Step): Html {
  const look = STATUS_LOOKS[step.status];
  return html`<li class="step">
    <span class="badge ${look.tone}">${icon(look.icon)}</span>
    <strong>${STEP_LABELS[step.name]}</strong>
    <span class="badge ${look.tone}">${look.label}</span>
    <p>${step.detail}</p>
  </li>`;
}

function codeList(items: string[]): Html | string {
  return items.length > 0
    ? html`<span class="codes">${items.map((item) => html`<code>${isolated(item)}</code> `)}</span>`
    : 'None';
}

function profileSection(identity: Identity): Html {
  const groups: Fact[] = identity.groups ? [['Groups', codeList(identity.groups)]] : [];
  const verdict = identity.emailVerified
    ? html`<span class="badge good">Verified</span>`
    : html`<span class="badge unsure">Not verified</span>`;
  return html`<section class="stack">
    <h2>User profile</h2>
    <div class="panel person">${personSummary(identity)}</div>
    ${factList([
      ['User ID (subject)', html`<code>${isolated(identity.subject)}</code>`],
      ['Issuer', html`<code>${identity.issuer}</code>`],
      ['Email', html`${verdict} ${identity.emailVerifiedReason}`],
      ...groups,
    ])}
  </section>`;
}

function grantFacts({ scopes, hasRefreshToken }: Report): Fact[] {
  return [
    ['Scopes granted', codeList(scopes)],
    ['Refresh token', hasRefreshToken ? 'Received' : 'Not received'],
  ];
}

export function testReportPage({
  application,
  providerId,
  providerName,
  callbackUrl,
  report,
}: TestLogin): Page {
  const look = STATUS_LOOKS[report.status];
  return {
    title: `${TITLES[report.status]}: ${isolate(providerName)}`,
    brandColor: application.color,
    wide: true,
    style: STYLE,
    body: html`${applicationByline(application)}
      <div class="heading">
        <span class="emblem ${look.tone}">${icon(look.icon)}</span>
        <h1>${TITLES[report.status]}</h1>
        <p class="tested-provider">${providerLogo(providerId)} ${isolated(providerName)}</p>
      </div>
      ${report.failure && failureSection(report.failure)}
      ${report.identity && profileSection(report.identity)}
      ${
        report.steps.length > 0 &&
        html`<section class="stack">
          <h2>Steps</h2>
          <ol>
            ${report.steps.map(stepItem)}
          </ol>
        </section>`
      }
      <section class="stack">
        <h2>Details</h2>
        ${factList([
          ...(report.identity ? grantFacts(report) : []),
          ['Callback URL', html`<code>${callbackUrl}</code>`],
        ])}
      </section>
      <p class="muted small centered">
        This was only a test. No user was created and no token was kept. You can close this tab.
      </p>`,
  };
}
