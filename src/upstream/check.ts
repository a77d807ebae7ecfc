// Checks a configuration without a browser.
import { randomPKCECodeVerifier, randomState } from 'openid-client';
import type { UpstreamContext } from './context.js';
import type { CheckResult, ProviderClient } from './contract.js';
import { Conversation } from './conversation.js';
import { exchangeCode } from './grants.js';
import { toProblem, type Problem } from './problem.js';
import { Report } from './report.js';
import type { Server } from './server.js';
import { downloadKeys, maySignWithSecret } from './signature.js';

const CREDENTIAL_FAULTS = ['wrong_credentials', 'secret_id_for_value', 'wrong_tenant'];

/** How the provider refuses a code that it never issued. */
async function offerUnknownCode(
  conversation: Conversation,
  server: Server,
  callbackUrl: string,
): Promise<Problem | undefined> {
  const login = { callbackUrl, state: randomState(), codeVerifier: randomPKCECodeVerifier() };
  const code = randomState();
  conversation.secrets.add(code, login.codeVerifier);
  return exchangeCode(conversation, server, login, { code, callback: new URLSearchParams(), asked: [] }).then(
    () => undefined,
    toProblem,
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
    if (toProblem(error).kind !== 'invalid_answer' || !maySignWithSecret(conversation, server)) throw error;
    report.end(
      'No keys were found, which is fine only if ID tokens are signed with the secret.',
      'inconclusive',
    );
  }
}

async function checkCredentials(
  conversation: Conversation,
  server: Server,
  callbackUrl: string,
  report: Report,
): Promise<void> {
  report.begin('credentials');
  const problem = await offerUnknownCode(conversation, server, callbackUrl);
  if (problem && (!problem.refusal || CREDENTIAL_FAULTS.includes(problem.kind))) throw problem;

  // Some providers look at the code first. "Bad code" clears the secret only if a wrong one fares worse.
  const { options, provider, client, secrets } = conversation;
  const impostor = new Conversation(options, provider, { ...client, clientSecret: randomState() }, secrets);
  const control = problem && (await offerUnknownCode(impostor, server, callbackUrl));
  if (control?.kind === 'wrong_credentials') {
    report.end(`${provider.name} accepts these credentials and refuses a wrong secret.`);
  } else {
    report.end(
      `${provider.name}'s answer does not tell whether the secret is right. Run a test login.`,
      'inconclusive',
    );
  }
}

export async function check(
  context: UpstreamContext,
  client: ProviderClient,
  callbackUrl: string,
): Promise<CheckResult> {
  const report = new Report(['discovery', 'keys', 'credentials']);
  try {
    const { conversation, server } = await context.connect(client, report, { fresh: true });
    if (server.metadata) report.end('The discovery document is valid and names this issuer.');
    else report.end('The endpoints are known without discovery.', 'skipped');
    await checkKeys(conversation, server, report);
    await checkCredentials(conversation, server, callbackUrl, report);
  } catch (error) {
    const { steps, failure } = report.fail(error);
    return { status: 'failed', steps, failure };
  }
  const inconclusive = report.steps.some((step) => step.status === 'inconclusive');
  return { status: inconclusive ? 'inconclusive' : 'passed', steps: report.steps, failure: null };
}
