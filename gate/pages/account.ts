import type { Account, AccountAction } from '../../src/domain/login/account-contract.js';
import { DAY, HOUR, MINUTE } from '../../src/platform/clock.js';
import type { Language, MessageKey } from '../../src/platform/languages/language.js';
import { deviceOf } from '../../src/platform/pages/device.js';
import { html, type Html } from '../../src/platform/pages/html.js';
import { isolated, type Page } from '../../src/platform/pages/page.js';
import { accountNotice } from './account-notice.js';
import { ACCOUNT_STYLE, accountSummary, actionForm, type AccountContent } from './account-parts.js';
import { applicationByline, applicationLinks, providerLogo } from './branding.js';
import { asItIs } from './decision.js';
import { returnButton } from './ways-on.js';

const STYLE = `${ACCOUNT_STYLE}
main.narrow { max-width: 34rem; }
.entries { border: 1px solid var(--line); border-radius: 10px; }
.entries li { padding: 10px 14px; display: flex; flex-wrap: wrap; align-items: center; gap: 8px 12px; }
.entries li + li { border-top: 1px solid var(--line); }
.entries .person-text { flex-basis: 11rem; }
.person { flex-wrap: wrap; }
.person .person-text { flex-basis: 11rem; }
:is(.entries, .person) :is(form, .badge) { margin-inline-start: auto; }
`;

interface Entry {
  id: string;
  logo?: Html;
  name: Html | string;
  details: (Html | string | null | false)[];
  /** A badge takes the place of a button. */
  end: { action: AccountAction['action']; label: MessageKey } | Html;
}

function lastActive(language: Language, seconds: number): string {
  const format = new Intl.RelativeTimeFormat(language.tag, { numeric: 'auto' });
  const units = [
    [DAY, 'day'],
    [HOUR, 'hour'],
    [MINUTE, 'minute'],
  ] as const;
  const [length, unit] = units.find(([least]) => seconds >= least) ?? [Infinity, 'second'];
  return language.say('lastActive', { time: format.format(-Math.floor(seconds / length), unit) });
}

function entryList(language: Language, content: AccountContent, entries: Entry[]): Html {
  const items = entries.map(({ id, logo, name, details, end }) => {
    const button = (label: MessageKey): Html =>
      html`<button class="button" aria-describedby="about-${id}">${language.say(label)}</button>`;
    return html`<li>
      ${logo}
      <span id="about-${id}" class="person-text">
        <strong>${name}</strong> ${details.map((line) => line && html`<span>${line}</span> `)}
      </span>
      ${'action' in end ? actionForm(content, { action: end.action, id }, button(end.label)) : end}
    </li>`;
  });
  return html`<ul class="entries">
    ${items}
  </ul>`;
}

function section(heading: string, ...parts: (Html | false)[]): Html {
  return html`<section class="stack">
    <h2>${heading}</h2>
    ${parts}
  </section>`;
}

function note(text: string): Html {
  return html`<p class="muted small">${text}</p>`;
}

function wholeButton(
  language: Language,
  content: AccountContent,
  action: AccountAction['action'],
  label: MessageKey,
): Html {
  return actionForm(content, { action }, html`<button class="button">${language.say(label)}</button>`);
}

function connectionsSection(
  language: Language,
  content: AccountContent,
  connections: NonNullable<Account['connections']>,
): Html {
  const entries = connections.map(({ id, providerId, providerName, label, obstacle }): Entry => ({
    id,
    logo: providerLogo(providerId),
    name: isolated(providerName),
    details: [
      label && isolated(label),
      obstacle && language.say(obstacle === 'required' ? 'requiredByOrganization' : 'neededToSignIn'),
    ],
    end: obstacle ? html`` : { action: 'unlink', label: 'unlink' },
  }));
  return section(
    language.say('linkedAccounts'),
    entryList(language, content, entries),
    connections.some(({ obstacle }) => !obstacle) && note(language.say('unlinkSignsOut')),
    wholeButton(language, content, 'link', 'linkAccount'),
  );
}

function deviceName(language: Language, userAgent: string | null): Html | string {
  if (!userAgent) return language.say('unknownDevice');
  const device = deviceOf(userAgent);
  return device ? language.say('browserOnSystem', device) : asItIs(userAgent.slice(0, 80));
}

function sessionsSection(
  language: Language,
  content: AccountContent,
  sessions: NonNullable<Account['sessions']>,
): Html {
  const entries = sessions.map(({ id, isCurrent, clientName, userAgent, ipAddress, idleSeconds }): Entry => ({
    id,
    name: deviceName(language, userAgent),
    details: [
      html`${isolated(clientName)} ${ipAddress && html`· ${asItIs(ipAddress)}`}`,
      lastActive(language, idleSeconds),
    ],
    end: isCurrent
      ? html`<span class="badge">${language.say('thisBrowser')}</span>`
      : { action: 'end_session', label: 'endSession' },
  }));
  // With single sign-on, another browser can be signed in although it has no session in the list.
  const endAll = content.account.hasSingleSignOn
    ? 'endOtherSessions'
    : sessions.length > 1 && 'endAllSessions';
  return section(
    language.say('whereSignedIn'),
    sessions.length > 0 ? entryList(language, content, entries) : note(language.say('noSessions')),
    endAll && wholeButton(language, content, 'end_other_sessions', endAll),
  );
}

function appsSection(
  language: Language,
  content: AccountContent,
  apps: NonNullable<Account['authorizedApps']>,
): Html {
  const entries = apps.map(({ id, name, resourceNames, scopes, idleSeconds }): Entry => ({
    id,
    name: asItIs(name),
    details: [
      ...resourceNames.map((resource) => language.say('canUse', { resource })),
      scopes.length > 0 && asItIs(scopes.join(', ')),
      lastActive(language, idleSeconds),
    ],
    end: { action: 'disconnect_app', label: 'disconnect' },
  }));
  return section(
    language.say('connectedApps'),
    apps.length > 0 ? entryList(language, content, entries) : note(language.say('noConnectedApps')),
  );
}

export function accountPage(language: Language, content: AccountContent): Page {
  const { application, account, notice } = content;
  const { urls, connections, sessions, authorizedApps, mayDelete } = account;
  const title = language.say('yourAccount');
  return {
    title,
    language,
    brandColor: application.color,
    style: STYLE,
    body: html`${applicationByline(application)}
      <h1 class="centered">${title}</h1>
      ${accountNotice(language, notice)}
      <div class="panel person">
        ${accountSummary(content)} ${wholeButton(language, content, 'sign_out', 'signOut')}
      </div>
      ${connections && connectionsSection(language, content, connections)}
      ${sessions && sessionsSection(language, content, sessions)}
      ${authorizedApps && appsSection(language, content, authorizedApps)}
      ${section(
        language.say('yourData'),
        html`<a class="button" href="${urls.data}">${language.say('downloadData')}</a>`,
        mayDelete &&
          html`<a class="button danger" href="${urls.delete}">${language.say('deleteAccount')}</a>`,
      )}
      ${returnButton(language, application, content)}
      ${applicationLinks(language, application, ['terms', 'privacy', 'support'])}`,
  };
}
