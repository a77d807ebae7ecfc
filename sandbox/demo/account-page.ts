import { html, type Html } from '../../src/platform/pages/html.js';
import {
  factList,
  icon,
  isolated,
  personSummary,
  type Fact,
  type Page,
} from '../../src/platform/pages/page.js';
import type { Claims, Session } from './cookies.js';

interface Account {
  session: Session;
  idClaims: Claims;
  dashboardUrl: string;
  accountUrl: string;
}

const TIME_CLAIMS = ['iat', 'exp', 'nbf', 'auth_time'];

const STYLE = `
.actions { display: grid; grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr)); gap: 10px; }
.section-title { display: flex; align-items: center; justify-content: space-between; gap: 12px; }
.claims .facts > div { padding-block: 6px; row-gap: 0; }
.claims dd { display: flex; flex-wrap: wrap; align-items: baseline; column-gap: 12px; }
`;

/** Enough of a token to tell it from another, and too little to use. */
export function tokenEnd(token: string): string {
  return token.slice(-8);
}

function text(claim: unknown): string | null {
  return typeof claim === 'string' ? claim : null;
}

function claimRow([name, value]: [string, unknown]): Fact {
  const time =
    TIME_CLAIMS.includes(name) && typeof value === 'number' && new Date(value * 1000).toISOString();
  return [
    html`<code>${name}</code>`,
    html`<code>${isolated(text(value) ?? JSON.stringify(value))}</code> ${
        time &&
        html`<time class="muted small" datetime="${time}">${time.slice(0, 19).replace('T', ' ')} UTC</time>`
      }`,
  ];
}

function claimsSection(title: string, checks: string, claims: Claims): Html {
  return html`<section class="stack claims">
    <div>
      <div class="section-title">
        <h2>${title}</h2>
        <span class="badge good">Verified</span>
      </div>
      <p class="muted small">${checks}</p>
    </div>
    ${factList(Object.entries(claims).map(claimRow))}
  </section>`;
}

function refreshNote({ refreshToken, previousTokenEnd }: Session): Html {
  const end = tokenEnd(refreshToken);
  if (!previousTokenEnd) {
    return html`<p class="muted small centered">
      The refresh token ends in <code>${end}</code>. Each refresh replaces it.
    </p>`;
  }
  if (previousTokenEnd === end) {
    return html`<p class="panel unsure" role="status">
      The tokens were refreshed, but the same refresh token came back.
    </p>`;
  }
  return html`<p class="panel good" role="status">
    <strong>The refresh token rotated</strong> from <code>…${previousTokenEnd}</code> to <code>…${end}</code>.
  </p>`;
}

function linkNote({ linked }: Session): Html | undefined {
  if (!linked) return undefined;
  return html`<p class="panel good" role="status">
    <strong>You linked ${isolated(linked.account)}</strong> at ${isolated(linked.provider)}. It now signs you
    in as this user too.
  </p>`;
}

export function accountPage({ session, idClaims, dashboardUrl, accountUrl }: Account): Page {
  const user = { name: text(idClaims.name), email: text(idClaims.email), avatarUrl: text(idClaims.picture) };
  const isUnverified = user.email !== null && idClaims.email_verified !== true;
  return {
    title: 'Signed in to the Postern demo',
    wide: true,
    style: STYLE,
    formRedirectsElsewhere: true,
    body: html`<div class="heading">
        <span class="emblem good">${icon('check')}</span>
        <h1>You are signed in</h1>
        <p>You can see this login in <a href="${dashboardUrl}">the dashboard</a>.</p>
      </div>
      <div class="stack">
        <div class="panel person">
          ${personSummary(user)} ${isUnverified && html`<span class="badge unsure">Unverified</span>`}
        </div>
        <form class="actions" method="post" action="/demo/refresh">
          <button class="button primary">Refresh tokens</button>
          <button class="button" formaction="/demo/link">Link another account</button>
          <a class="button" href="${accountUrl}">Manage your account</a>
          <button class="button" formaction="/demo/logout">Sign out</button>
        </form>
        ${linkNote(session)} ${refreshNote(session)}
      </div>
      ${claimsSection(
        'Access token',
        'Send this token to your API. The demo verified its signature, issuer, ' +
          'audience, type (at+jwt) and expiry when it received the token.',
        session.accessClaims,
      )}
      ${claimsSection(
        'ID token',
        'This token identifies the user who signed in. The demo verified its ' +
          'signature, issuer, audience, nonce and expiry when it received the token.',
        idClaims,
      )}`,
  };
}
