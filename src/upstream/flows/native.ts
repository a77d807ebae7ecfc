// A login that a phone's own sheet has done. Unlike any other ID token here, this one comes from a stranger.
import { hash } from 'node:crypto';
import { epochSeconds, MINUTE } from '../../platform/clock.js';
import type { NativeLogin, NativeRefusal, NativeResult, ProviderClient, Redemption } from '../contract.js';
import { pickText, type JsonObject } from '../kit/json.js';
import { nativeClientIds, needsNativeNonce } from '../kit/native.js';
import { ProviderFailure, toProviderFailure } from '../kit/provider-failure.js';
import type { UpstreamContext } from '../protocol/context.js';
import { redeemNativeCode } from '../protocol/grants.js';
import { checkIssuer, checkTimes, signedClaims, verifyIdToken } from '../protocol/id-token.js';
import { readIdentity } from '../protocol/identity.js';
import { Report } from '../protocol/report.js';

const MAX_AGE = 10 * MINUTE;
const SEND_FRESH_TOKEN =
  'Send each token once, right after the provider issues it. Check this server’s clock.';
const HASH_THE_NONCE =
  'Give the provider the nonce’s SHA-256 in lower-case hex, and send Postern the raw value.';

class NativeFailure extends ProviderFailure {
  constructor(
    readonly reason: string,
    message: string,
    more: { said?: string; advice: string },
  ) {
    super('invalid_answer', message, more);
  }
}

/** `reason` names whatever the shared checks refuse at this point. */
function refusalOf(report: Report, error: unknown, reason: string): NativeRefusal {
  const { failure } = report.fail(error);
  if (error instanceof NativeFailure) return { ok: false, reason: error.reason, failure };
  return {
    ok: false,
    reason: toProviderFailure(error).kind === 'provider_unreachable' ? 'provider_unreachable' : reason,
    failure,
  };
}

/** `azp` is not read: on Android it names the app, and `aud` the web client of the same project. */
function audienceOf({ aud }: JsonObject, { clientId, settings }: ProviderClient): string {
  const known = [clientId, ...nativeClientIds(settings)];
  const audiences = [aud].flat();
  const [first] = audiences;
  if (typeof first === 'string' && audiences.every((one) => known.includes(one as string))) return first;
  throw new NativeFailure('other_audience', 'The ID token was issued to another client.', {
    said: `aud: ${JSON.stringify(aud)}`,
    advice: 'If the token’s audience is your app, add that client ID to the setting native_client_ids.',
  });
}

function checkAge(claims: JsonObject, now: number): void {
  const age = now - Number(claims.iat);
  if (age >= MAX_AGE)
    throw new NativeFailure('token_too_old', `The ID token is ${Math.round(age)} s old.`, {
      advice: SEND_FRESH_TOKEN,
    });
  checkTimes(claims, now);
}

/** Only the app knows the raw value, so a token alone is not enough. */
function checkNonce({ nonce: claim }: JsonObject, { nonce, client }: NativeLogin): void {
  const refuse = (reason: string, message: string): NativeFailure =>
    new NativeFailure(reason, message, { advice: HASH_THE_NONCE });
  if (nonce === undefined) {
    if (needsNativeNonce(client.settings)) throw refuse('nonce_missing', 'The request has no nonce.');
    return;
  }
  const hashed = hash('sha256', nonce, 'buffer');
  if (claim === hashed.toString('hex')) return;
  if (typeof claim !== 'string') throw refuse('nonce_missing', 'The ID token has no nonce.');
  if (claim === nonce)
    throw refuse('nonce_unhashed', 'The nonce in the request is the same as in the ID token.');
  if (Buffer.from(claim, 'base64').equals(hashed))
    throw refuse('nonce_in_base64', 'The ID token has the nonce’s hash in base64, not in hex.');
  throw refuse('nonce_wrong', 'The ID token’s nonce is not the hash of the nonce in the request.');
}

export async function verifyNativeToken(context: UpstreamContext, login: NativeLogin): Promise<NativeResult> {
  const { client, idToken, name } = login;
  const report = new Report();
  report.begin('id_token');
  let reason = 'token_forged';
  try {
    const { conversation, server } = await context.connect(client, report);
    const claims = await signedClaims(conversation, server, context.keys, {
      token: idToken,
      isFromStranger: true,
    });
    reason = 'other_issuer';
    checkIssuer(conversation, server, claims);
    const audience = audienceOf(claims, client);
    reason = 'token_out_of_date';
    checkAge(claims, epochSeconds(conversation.options.clock.now()));
    checkNonce(claims, login);
    reason = 'account_not_allowed';
    conversation.provider.admit?.(claims, client.settings);
    reason = 'no_subject';
    const identity = readIdentity(conversation, server, login, {
      profile: claims,
      claims,
      unsigned: { name },
    });
    return {
      ok: true,
      identity,
      redeemingClientId: conversation.provider.native?.redeemsAs === 'audience' ? audience : client.clientId,
      // Of the signed part alone, since one signature has several spellings.
      fingerprint: hash('sha256', idToken.slice(0, idToken.lastIndexOf('.')), 'base64url'),
      usableUntil: new Date((Number(claims.iat) + MAX_AGE) * 1000),
    };
  } catch (error) {
    return refusalOf(report, error, reason);
  }
}

export async function redeemCode(
  context: UpstreamContext,
  client: ProviderClient,
  { code, subject, scopes }: { code: string; subject: string; scopes: string[] },
): Promise<Redemption> {
  const report = new Report();
  report.secrets.add(code);
  report.begin('token_exchange');
  try {
    const { conversation, server } = await context.connect(client, report);
    const { tokens, answer } = await redeemNativeCode(conversation, server, code, scopes);
    const claims = await verifyIdToken(conversation, server, context.keys, {
      token: answer.id_token,
      isNative: true,
    });
    if (pickText(claims, 'sub') === subject) return { ok: true, tokens };
    throw new NativeFailure(
      'code_of_other_person',
      'The provider_code belongs to a different user than the ID token.',
      {
        advice: 'Send the code and the ID token from the same sign-in.',
      },
    );
  } catch (error) {
    return refusalOf(report, error, 'code_refused');
  }
}
