import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import { epochSeconds } from '../../src/platform/clock.js';
import { sendPage } from '../../src/platform/pages/send.js';
import type { SandboxOptions } from '../options.js';
import type { Grants } from './grants.js';
import { OAuthError, readParameters, required, type Parameters } from './parameters.js';
import { chosenPerson, hintedPerson, type Person } from './people.js';
import { signInPage } from './sign-in-page.js';

const FORM_FIELDS = ['person', 'name', 'email', 'email_verified', 'cancel'];

type Outcome = { person: Person } | { error: string; error_description: string } | { mistake?: string };

/** Every client is accepted, so this is all that keeps the sandbox from being an open redirector. */
function checkRedirectUri(redirectUri: string, gateUrl: string): void {
  const isUnderGate = URL.canParse(redirectUri) && new URL(redirectUri).href.startsWith(`${gateUrl}/`);
  if (!isUnderGate || redirectUri.includes('#')) {
    throw new OAuthError('invalid_request', `redirect_uri must start with ${gateUrl}/ and have no fragment.`);
  }
}

function hasUsableChallenge({
  code_challenge: challenge,
  code_challenge_method: method,
}: Parameters): boolean {
  if (challenge === undefined) return method === undefined;
  return method === 'S256' && /^[\w-]{43}$/.test(challenge);
}

function decide(parameters: Parameters, form: Parameters | null): Outcome {
  if (parameters.response_type !== 'code') {
    return { error: 'unsupported_response_type', error_description: 'response_type must be code.' };
  }
  if (!hasUsableChallenge(parameters)) {
    return {
      error: 'invalid_request',
      error_description: 'PKCE requires a code_challenge with the method S256.',
    };
  }
  if (form?.cancel) return { error: 'access_denied', error_description: 'The sign-in was cancelled.' };
  if (form) {
    const choice = chosenPerson(form);
    return 'mistake' in choice ? choice : { person: choice };
  }
  const person = hintedPerson(parameters.login_hint);
  if (person) return { person };
  if (parameters.prompt === 'none') {
    return {
      error: 'login_required',
      error_description: 'The sandbox has no sessions, so it cannot sign a user in with prompt=none.',
    };
  }
  return {};
}

/** The form posts to an address that repeats the authorization request, so no state is kept between. */
function formAction(parameters: Parameters): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) {
    if (value && !FORM_FIELDS.includes(name)) query.set(name, value);
  }
  return `/authorize?${query.toString()}`;
}

export function authorize({ sandboxUrl, gateUrl, clock }: SandboxOptions, grants: Grants): RequestHandler {
  return (request, response) => {
    const parameters = readParameters(request.query, request.body);
    const clientId = required(parameters, 'client_id');
    const redirectUri = required(parameters, 'redirect_uri');
    checkRedirectUri(redirectUri, gateUrl);

    const redirect = (answer: Parameters): void => {
      const target = new URL(redirectUri);
      for (const [name, value] of Object.entries({ ...answer, state: parameters.state, iss: sandboxUrl })) {
        if (value) target.searchParams.set(name, value);
      }
      response.redirect(303, target.href);
    };

    const postedNames = Object.keys((request.body as object | undefined) ?? {});
    const form = postedNames.some((name) => FORM_FIELDS.includes(name)) ? readParameters(request.body) : null;
    const outcome = decide(parameters, form);

    if ('person' in outcome) {
      const grant = {
        id: randomUUID(),
        clientId,
        person: outcome.person,
        scopes: parameters.scope?.split(' ').filter(Boolean) ?? [],
        authTime: epochSeconds(clock.now()),
      };
      const { code_challenge: codeChallenge, nonce } = parameters;
      redirect({ code: grants.issueCode({ grant, redirectUri, codeChallenge, nonce }) });
    } else if ('error' in outcome) {
      redirect(outcome);
    } else {
      const page = signInPage({ action: formAction(parameters), typed: form, mistake: outcome.mistake });
      sendPage(response, outcome.mistake ? 422 : 200, page);
    }
  };
}
