// Checks a configuration without a browser.
import { randomPKCECodeVerifier, randomState } from 'openid-client';
import type { CheckResult, ProviderClient } from '../contract.js';
import { ProviderFailure, toProviderFailure } from '../kit/provider-failure.js';
import { chosenClientAuth, CLIENT_AUTH_SETTING } from '../kit/settings.js';
import type { UpstreamContext } from '../protocol/context.js';
import { Conversation } from '../protocol/conversation.js';
import { exchangeCode } from '../protocol/grants.js';
import { Report } from '../protocol/report.js';
import type { Server } from '../protocol/server.js';
import { downloadKeys, maySignWithSecret } from '../protocol/signature.js';

const CREDENTIAL_FAULTS = ['wrong_credentials', 'secret_id_for_value', 'wrong_tenant'];

/** How the provider refuses a code that it never issued. */
async function offerUnknownCode(
  conversation: Conversation,
  server: Server,
  callbackUrl: string,
): Promise<ProviderFailure | undefined> {
  const login = { callbackUrl, state: randomState(), codeVerifier: randomPKCECodeVerifier() };
  const code = randomState();
  conversation.secrets.add(code, login.codeVerifier);
  return exchangeCode(conversation, server, login, { code, callback: new URLSearchParams(), asked: [] }).then(
    () => undefined,
    toProviderFailure,
  );
}

async function checkKeys(conversation: Conversation, server: Server, report: Report): Promise<void> {
  report.begin('keys');
  if (conversation.provider.protocol !== 'oidc')
    return report.end('There are no ID tokens to verify.', 'skipped');
  try {
    await downloadKeys(conversation, server.jwks);
    report.end('The signing keys are published.');
  } catch (error) {
    if (toProviderFailure(error).kind !== 'invalid_answer' || !maySignWithSecret(conversation, server))
      throw error;
    report.end(
      'No signing keys were found. Logins will work only if the provider signs ID tokens with the client secret.',
      'inconclusive',
    );
  }
}

/** Some providers look at the code first. "Bad code" clears the secret only if a wrong one fares worse. */
async function tryCredentials(
  conversation: Conversation,
  server: Server,
  callbackUrl: string,
): Promise<
  | { verdict: 'accepted' | 'unclear'; problem?: ProviderFailure }
  | { verdict: 'failed'; problem: ProviderFailure }
> {
  const problem = await offerUnknownCode(conversation, server, callbackUrl);
  if (problem && (!problem.refusal || CREDENTIAL_FAULTS.includes(problem.kind)))
    return { verdict: 'failed', problem };
  const { options, provider, client, secrets } = conversation;
  const impostor = new Conversation(options, provider, { ...client, clientSecret: randomState() }, secrets);
  const control = problem && (await offerUnknownCode(impostor, server, callbackUrl));
  return { verdict: control?.kind === 'wrong_credentials' ? 'accepted' : 'unclear', problem };
}

/** The `token_auth_method` that is not in use, if the admin can choose it and it works. */
async function workingMethod(
  conversation: Conversation,
  server: Server,
  callbackUrl: string,
): Promise<string | undefined> {
  if (!conversation.provider.settings?.includes(CLIENT_AUTH_SETTING)) return undefined;
  const method = server.clientAuth === 'body' ? 'client_secret_basic' : 'client_secret_post';
  const clientAuth = chosenClientAuth({ token_auth_method: method }) ?? server.clientAuth;
  const { verdict } = await tryCredentials(conversation, { ...server, clientAuth }, callbackUrl);
  return verdict === 'accepted' ? method : undefined;
}

async function checkCredentials(
  conversation: Conversation,
  server: Server,
  callbackUrl: string,
  report: Report,
): Promise<void> {
  report.begin('credentials');
  const { name } = conversation.provider;
  const { verdict, problem } = await tryCredentials(conversation, server, callbackUrl);
  if (verdict === 'accepted')
    return report.end(`${name} accepts these credentials and refuses a wrong secret.`);

  const mayBeMethod = problem?.refusal && problem.refusal.code !== 'invalid_grant';
  const method = mayBeMethod && (await workingMethod(conversation, server, callbackUrl));
  if (method) {
    throw new ProviderFailure(
      'wrong_credentials',
      `${name} accepts these credentials, but only with ${method}.`,
      {
        said: problem.said,
        advice: `Set Client authentication (token_auth_method) to ${method}.`,
      },
    );
  }
  if (verdict === 'failed') throw problem;
  report.end(
    `${name}'s response does not show whether the client secret is correct. Run a test login.`,
    'inconclusive',
  );
}

export async function check(
  context: UpstreamContext,
  client: ProviderClient,
  callbackUrl: string,
  displayName?: string,
): Promise<CheckResult> {
  const report = new Report(['discovery', 'keys', 'credentials']);
  try {
    const { conversation, server } = await context.connect(client, report, { fresh: true, displayName });
    if (server.metadata) report.end('The discovery document is valid and matches this issuer.');
    else report.end('The endpoints are already known, so discovery is not needed.', 'skipped');
    await checkKeys(conversation, server, report);
    await checkCredentials(conversation, server, callbackUrl, report);
  } catch (error) {
    const { steps, failure } = report.fail(error);
    return { status: 'failed', steps, failure };
  }
  const inconclusive = report.steps.some((step) => step.status === 'inconclusive');
  return { status: inconclusive ? 'inconclusive' : 'passed', steps: report.steps, failure: null };
}
