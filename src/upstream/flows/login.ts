import type { LoginResult, LoginStart, UpstreamLogin } from '../contract.js';
import type { JsonObject } from '../kit/json.js';
import { authorizationUrl, scopesToAsk } from '../protocol/authorization.js';
import { readCallback } from '../protocol/callback.js';
import type { UpstreamContext } from '../protocol/context.js';
import { exchangeCode, prolong } from '../protocol/grants.js';
import { reportGroups } from '../protocol/group-report.js';
import { verifyIdToken } from '../protocol/id-token.js';
import { readIdentity } from '../protocol/identity.js';
import { findMemberships } from '../protocol/memberships.js';
import { loadProfile } from '../protocol/profile.js';
import { Report } from '../protocol/report.js';

function loginReport(login: UpstreamLogin): Report {
  const more = login.groups?.length ? (['groups'] as const) : [];
  const report = new Report(['redirect', 'callback', 'token_exchange', 'id_token', 'profile', ...more]);
  report.secrets.add(login.codeVerifier);
  return report;
}

export async function startLogin(context: UpstreamContext, login: UpstreamLogin): Promise<LoginStart> {
  const report = loginReport(login);
  try {
    const { conversation, server } = await context.connect(login.client, report, {
      displayName: login.displayName,
    });
    report.begin('redirect');
    return { ok: true, url: authorizationUrl(conversation, server, login) };
  } catch (error) {
    return report.fail(error);
  }
}

export async function finishLogin(
  context: UpstreamContext,
  login: UpstreamLogin,
  callback: URLSearchParams,
): Promise<LoginResult> {
  const report = loginReport(login);
  report.secrets.add(callback.get('code'), callback.get('access_token'), callback.get('id_token'));
  try {
    const { conversation, server } = await context.connect(login.client, report, {
      displayName: login.displayName,
    });
    const { provider } = conversation;
    const asked = scopesToAsk(provider, server, login);

    report.begin('redirect');
    const scopeCount = asked.length === 1 ? '1 scope' : `${asked.length} scopes`;
    report.end(`Sent the browser to ${provider.name} with ${scopeCount}${server.pkce ? ' and PKCE' : ''}.`);

    report.begin('callback');
    const code = readCallback(conversation, server, callback, login.state);
    report.end('The browser came back with a code and the expected state.');

    report.begin('token_exchange');
    const grant = await exchangeCode(conversation, server, login, { code, callback, asked });
    const { accessToken, refreshToken } = grant.tokens;
    report.end(
      `Received ${accessToken ? 'an' : 'no'} access token and ${refreshToken ? 'a' : 'no'} refresh token.`,
    );

    report.begin('id_token');
    let claims: JsonObject | undefined;
    if (provider.protocol === 'oidc') {
      const token = grant.answer.id_token;
      claims = await verifyIdToken(conversation, server, context.keys, { token, nonce: login.nonce });
      report.end(
        `Signature, issuer, audience${provider.omitsNonce ? '' : ', nonce'} and lifetime are valid.`,
      );
    } else {
      report.end(`${provider.name} signs users in without an ID token.`, 'skipped');
    }

    report.begin('profile');
    const { profile, source, userinfo } = await loadProfile(conversation, server, context.keys, {
      grant,
      idToken: claims,
    });
    const unsigned = provider.profile.nameInCallback?.(callback);
    const identity = readIdentity(conversation, server, login, { profile, claims, unsigned });
    report.end(`Read the profile from ${source}.`);

    if (login.groups?.length) {
      report.begin('groups');
      const search = {
        wanted: login.groups,
        subject: identity.subject,
        accessToken,
        claims,
        userinfo,
        isLogin: true,
      };
      const finding = findMemberships(conversation, server, context.keys, search);
      identity.groups = await reportGroups(report, login, { tokens: grant.tokens, finding });
    }

    const tokens = login.offline ? await prolong(conversation, server, grant.tokens) : grant.tokens;
    return { ok: true, steps: report.steps, identity, tokens };
  } catch (error) {
    return report.fail(error);
  }
}
