// Events about end users: their accounts, logins, connections and sessions.
import { z } from 'zod';
import type { EventType } from '../../model/events/event.js';
import { FAILURE_CAUSES, STEP_NAMES } from '../../upstream/contract.js';
import {
  addedAfter,
  CHANGED,
  CONFIG,
  count,
  event,
  flag,
  HOOK_CALL,
  id,
  moment,
  names,
  ORIGIN,
  personal,
  PROVIDER,
  sometimes,
  text,
  textOrNull,
  type EventDescription,
} from './event-fields.js';

export type UserEventType = Extract<
  EventType,
  `${'user' | 'users' | 'login' | 'connection' | 'session' | 'browser_session'}.${string}`
>;

const USER_ID = { user_id: id('The user’s id when the event happened. A later merge does not change it.') };
const EXTERNAL_ID = { external_id: textOrNull('The user’s id in the system that they were imported from.') };
const USER = { ...USER_ID, ...personal(EXTERNAL_ID) };
const EMAIL = { email: textOrNull('The user’s email address.') };
const EMAIL_VERIFIED = { email_verified: flag('Whether the email address is verified.') };
const PROFILE = personal({
  ...EMAIL,
  ...EMAIL_VERIFIED,
  name: textOrNull('The user’s name.'),
  username: textOrNull('The user’s username.'),
});

const CLIENT_ID = { client_id: text('The client’s id. An outside client’s may be a URL.') };
const SESSION_ID = { session_id: id('The session’s id.') };
const RESOURCE_ID = { resource_id: id('The resource’s id.') };
const CONNECTION = { ...USER_ID, connection_id: id('The connection’s id.'), ...PROVIDER };
const SESSION = { ...USER_ID, ...SESSION_ID, ...addedAfter('0.1.0', CLIENT_ID) };
const TOKEN_EXCHANGE = { ...RESOURCE_ID, ...CLIENT_ID, ...SESSION_ID };
const LOGIN = addedAfter('0.1.0', {
  ...CLIENT_ID,
  grant: z
    .enum(['authorization_code', 'native_token', 'device_code', 'account_page'])
    .describe('The sign-in method.'),
});
const OUTSIDE_NAME = addedAfter(
  '0.2.0',
  sometimes('Present for an outside client.', {
    client_name: text('What the client calls itself. Nobody has checked that.'),
  }),
);
const REFUSAL = {
  error_code: text('Why the request was refused, for programs.'),
  message: text('Why the request was refused, for people.'),
};

export const USER_EVENTS: Record<UserEventType, EventDescription> = {
  'user.created': event('A user signed in for the first time.', USER, PROFILE),
  'user.login': event(
    'A user signed in.',
    USER,
    CONNECTION,
    addedAfter('0.2.0', { slug: CONFIG.slug }),
    LOGIN,
    OUTSIDE_NAME,
    sometimes('Present if the login was for a resource.', RESOURCE_ID),
    sometimes('Present if the user was not sent to the provider.', {
      single_sign_on: flag('True: a browser session signed them in.'),
    }),
    personal({ ...EMAIL, ...ORIGIN }),
  ),
  'user.updated': event('A user’s profile changed.', USER, PROFILE, CHANGED),
  'user.groups_changed': event(
    'A user’s groups changed.',
    USER,
    personal({
      groups: names('All the groups that the user is now in.'),
      added: names('The groups that the user joined.'),
      removed: names('The groups that the user left.'),
    }),
  ),
  'user.disabled': event('A user was disabled.', USER),
  'user.enabled': event('A disabled user was enabled again.', USER),
  'user.merged': event(
    'Another user was merged into this one.',
    USER,
    { merged_user_id: id('The id of the user who no longer exists.') },
    personal({
      merged_username: textOrNull('The username of the user who no longer exists.'),
      merged_external_id: textOrNull('The external id of the user who no longer exists.'),
    }),
  ),
  'user.relink_allowed': event(
    'An admin allowed a new identity to link to a user by their email address.',
    USER,
    personal(EMAIL),
    { expires_at: moment('When the permission ends.') },
  ),
  'user.email_released': event(
    'An email address was taken from a user, so that someone else can have it.',
    USER,
    personal({ email: textOrNull('The address that was released.') }),
  ),
  'user.deleted': event('A user was deleted.', USER_ID, addedAfter('0.2.0', EXTERNAL_ID)),
  'users.imported': event('Users were imported. One import is one event.', {
    created: count('How many users the import created.'),
    is_finished: flag(
      'False while the import runs, or if it was interrupted. Webhooks get only finished imports.',
    ),
  }),
  'users.exported': event('An export of the users began.', {
    format: z.enum(['postern', 'csv']).describe('The format of the file.'),
  }),
  'login.failed': event(
    'A login failed or was refused.',
    { reference: text('The reference that the end user was given.') },
    REFUSAL,
    LOGIN,
    OUTSIDE_NAME,
    sometimes('Present for some refusals of a known user.', USER_ID),
    sometimes('Present if a provider had been chosen.', CONFIG),
    sometimes('Present if the login failed at the provider.', {
      step: z.enum(STEP_NAMES).describe('The step that failed.'),
      cause: z.enum(FAILURE_CAUSES).describe('The likely cause.'),
      provider_error: textOrNull('The provider’s own error code and message.'),
      advice: text('A suggested fix.'),
    }),
    sometimes('Present if a native login’s token or code was not accepted.', {
      reason: text('What was wrong, such as `token_replayed`.'),
    }),
    sometimes('Present for `DENIED_BY_HOOK` and `HOOK_FAILED`.', HOOK_CALL),
    sometimes('Present for `PROVIDER_REQUIRED`.', {
      required_provider: text('The slug of the provider that the user must sign in with.'),
    }),
    personal({
      ...sometimes('Present if the login hook gave a message with its refusal.', {
        hook_message: text('What the user was told.'),
      }),
      ...sometimes(
        'Present for `ACCOUNT_EXISTS`, and if the allowlist, a required provider or the login hook refused the login.',
        {
          email: textOrNull('The email address that the provider gave.'),
        },
      ),
      ...sometimes('Present if the allowlist refused the login.', {
        ...EMAIL_VERIFIED,
        groups: names('The groups that the provider gave.'),
      }),
    }),
  ),
  'connection.created': event(
    'An account at a provider was connected to a user.',
    CONNECTION,
    personal({
      provider_user_id: text('The account’s id at the provider.'),
      email: textOrNull('The account’s email address at the provider.'),
    }),
  ),
  'connection.refreshed': event('A connection’s provider token was refreshed.', CONNECTION),
  'connection.token_issued': event(
    'A connection’s provider token was handed out.',
    CONNECTION,
    sometimes('Present if a resource got the token by token exchange.', TOKEN_EXCHANGE),
  ),
  'connection.token_refused': event(
    'A resource was refused a user’s provider token.',
    USER_ID,
    TOKEN_EXCHANGE,
    { slug: text('The slug that the resource asked for.') },
    REFUSAL,
  ),
  'connection.failed': event('A connection’s provider tokens stopped working.', CONNECTION, {
    reason: text('What went wrong, for people.'),
  }),
  'connection.revoked': event('A connection was revoked, and its provider tokens were erased.', CONNECTION, {
    reason: z
      .enum(['revoked_by_admin', 'unlinked', 'provider_deleted', 'user_deleted'])
      .describe('Why it was revoked.'),
  }),
  'connection.unlinked': event('A connection was removed from its user.', CONNECTION),
  'browser_session.ended': event(
    'A user signed out of a browser, or that browser was signed out from elsewhere.',
    {
      user_id: id('The user’s id.'),
      browser_session_id: id('The browser session’s id.'),
      reason: z.enum(['signed_out', 'ended_by_admin', 'ended_by_user']).describe('Why it was ended.'),
    },
  ),
  'session.revoked': event('A session was ended before it expired.', SESSION, {
    reason: z
      .enum([
        'ended_by_admin',
        'ended_by_user',
        'signed_out',
        'user_disabled',
        'user_merged',
        'not_allowed',
        'connection_revoked',
        'provider_deleted',
        'client_deleted',
        'client_blocked',
        'resource_deleted',
        'outside_clients_refused',
      ])
      .describe('Why it was ended.'),
  }),
  'session.reuse_detected': event(
    'A session was ended because its code or an old refresh token was used again.',
    SESSION,
    {
      reason: z.enum(['code_replayed', 'refresh_token_reused']).describe('What was used again.'),
    },
  ),
  'session.logout_undelivered': event(
    'Postern gave up sending a back-channel logout token to a client.',
    USER_ID,
    SESSION_ID,
    CLIENT_ID,
    { reason: text('What went wrong at the last attempt, for people.') },
  ),
};
