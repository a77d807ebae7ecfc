// OpenID Connect RP-Initiated Logout 1.0. The gate keeps no session of its own, so only a hint can name one.
import { z } from 'zod';
import { userActor } from '../../../model/events/event.js';
import { parseId } from '../../../platform/input.js';
import { isRegistered, urisInForce, withParameters } from '../../applications/redirect-uris.js';
import { commitRows } from '../../events/commit.js';
import { endSession } from '../../sessions/end-sessions.js';
import { readSignedHint, type SignedHint } from '../../tokens/formats/hints.js';
import { bounded, describeMistakes, opaque, optional } from '../../tokens/requests/parameters.js';
import type { TokenRuntime } from '../../tokens/runtime.js';
import type { LoginCallInput, NextStep } from '../contract.js';
import { brandingOf, trailOf } from '../answers/presentation.js';
import { DeadEnd } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';

const parametersSchema = z.object({
  id_token_hint: optional,
  client_id: optional.transform((id) => id && (parseId(id) ?? id)),
  post_logout_redirect_uri: bounded,
  state: opaque,
});

const NOT_REGISTERED =
  'You were not sent back, because the post_logout_redirect_uri is not registered for this client.';

/** §4: after a bad hint or client, nothing is ended and nobody is redirected. */
function invalidLink(cause: string): DeadEnd {
  return new DeadEnd(pageText('signOutLinkNotValid', ['nobodySignedOut'], { detail: cause }));
}

async function requireHint(runtime: TokenRuntime, token: string, clientId?: string): Promise<SignedHint> {
  const hint = await readSignedHint(runtime, token);
  if (!hint)
    throw invalidLink('The id_token_hint is not an ID token that was issued here, or it is too old.');
  // §2
  if (clientId && clientId !== hint.clientId)
    throw invalidLink('The id_token_hint was issued to another client.');
  return hint;
}

async function endNamedSession(runtime: TokenRuntime, { sessionId: id, userId }: SignedHint): Promise<void> {
  if (await runtime.sessions.findById(id))
    await commitRows(runtime, userActor(userId), (change) => endSession(change, id, 'signed_out'));
}

export async function logout(runtime: TokenRuntime, call: LoginCallInput<'logout'>): Promise<NextStep> {
  const parsed = parametersSchema.safeParse(call.parameters);
  if (!parsed.success) throw invalidLink(describeMistakes(parsed.error));
  const { id_token_hint: token, client_id: clientId, post_logout_redirect_uri: uri, state } = parsed.data;
  const hint = token ? await requireHint(runtime, token, clientId) : undefined;
  const client = await runtime.findClient(hint?.clientId ?? clientId);
  if (clientId && !client && !hint) throw invalidLink('No client has this client_id.');
  if (hint) await endNamedSession(runtime, hint);

  // §3
  if (client && uri && isRegistered(urisInForce(client, client.postLogoutRedirectUris), uri))
    return { step: 'return_to_application', url: withParameters(uri, { state }) };
  return {
    step: 'show_notice',
    ...(hint ? pageText('signedOut', ['closePage']) : pageText('nothingToSignOut', ['namesNoSession'])),
    isSuccess: Boolean(hint),
    note: client && uri ? NOT_REGISTERED : undefined,
    application: client ? brandingOf(client.application) : undefined,
    trail: client ? trailOf(client, 'other') : undefined,
  };
}
