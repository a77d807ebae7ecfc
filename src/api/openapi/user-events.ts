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

const USER_ID = { user_id: id('The user’s ID when the event happened. A later merge does not change it.') };
const EXTERNAL_ID = { external_id: textOrNull('The user’s ID in the system that they were imported from.') };
const USER = { ...USER_ID, ...personal(EXTERNAL_ID) };
const EMAIL = { email: textOrNull('The user’s email address.') };
const EMAIL_VERIFIED = { email_verified: flag('Whether the email address is verified.') };
const PROFILE = personal({
  ...EMAIL,
  ...EMAIL_VERIFIED,
  name: textOrNull('The user’s name.'),
  username: textOrNull('The user’s username.'),
});

const CLIENT_ID = { client_id: text('The client ID. A third-party client’s ID may be a URL.') };
const SESSION_ID = { session_id: id('The session’s ID.') };
const RESOURCE_ID = { resource_id: id('The resource’s ID.') };
const CONNECTION = { ...USER_ID, connection_id: id('The connection’s ID.'), ...PROVIDER };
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
  sometimes('Present for a third-party client.', {
    client_name: text('The name that the client reports for itself. It is not verified.'),
  }),
);
const REFUSAL = {
  error_code: text('A machine-readable code that explains why the request failed.'),
  message: text('A human-readable message that explains why the request failed.'),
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
    sometimes('Present if the user was not redirected to the provider.', {
      single_sign_on: flag('True if the user was signed in through their browser session (single sign-on).'),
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
    'Another user was merged into this user.',
    USER,
    { merged_user_id: id('The ID of the merged user, who no longer exists.') },
    personal({
      merged_username: textOrNull('The username of the merged user, who no longer exists.'),
      merged_external_id: textOrNull('The external ID of the merged user, who no longer exists.'),
    }),
  ),
  'user.relink_allowed': event(
    'An admin allowed a new identity to link to a user by their email address.',
    USER,
    personal(EMAIL),
    { expires_at: moment('When the permission to link expires.') },
  ),
  'user.email_released': event(
    'An email address was removed from a user, so that another user can have it.',
    USER,
    personal({ email: textOrNull('The email address that was released.') }),
  ),
  'user.deleted': event('A user was deleted.', USER_ID, addedAfter('0.2.0', EXTERNAL_ID)),
  'users.imported': event('Users were imported. Postern records one event for each import.', {
    created: count('The number of users that the import created.'),
    is_finished: flag(
      'False while the import is running, or if it was interrupted. Webhooks receive this event only for finished imports.',
    ),
  }),
  'users.exported': event('An export of the users was started.', {
    format: z.enum(['postern', 'csv']).describe('The format of the file.'),
  }),
  'login.failed': event(
    'A login failed or was denied.',
    { reference: text('The error reference that was given to the user.') },
    REFUSAL,
    LOGIN,
    OUTSIDE_NAME,
    sometimes('Present in some cases where an existing user was denied.', USER_ID),
    sometimes('Present if a provider had been chosen.', CONFIG),
    sometimes('Present if the login failed at the provider.', {
      step: z.enum(STEP_NAMES).describe('The step that failed.'),
      cause: z.enum(FAILURE_CAUSES).describe('The likely cause.'),
      provider_error: textOrNull('The provider’s own error code and message.'),
      advice: text('A suggested fix.'),
    }),
    sometimes('Present if Postern rejected the ID token or provider code of a native sign-in.', {
      reason: text('The reason for the rejection, such as `token_replayed`.'),
    }),
    sometimes('Present for `DENIED_BY_HOOK` and `HOOK_FAILED`.', HOOK_CALL),
    sometimes('Present for `PROVIDER_REQUIRED`.', {
      required_provider: text('The slug of the provider that the user must sign in with.'),
    }),
    personal({
      ...sometimes('Present if the login hook denied the login with a message.', {
        hook_message: text('The login hook’s message for the user.'),
      }),
      ...sometimes(
        'Present for `ACCOUNT_EXISTS`, and if the allowlist, a required provider or the login hook denied the login.',
        {
          email: textOrNull('The email address that the provider returned.'),
        },
      ),
      ...sometimes('Present if the allowlist denied the login.', {
        ...EMAIL_VERIFIED,
        groups: names('The groups that the provider returned.'),
      }),
    }),
  ),
  'connection.created': event(
    'An account at a provider was connected to a user.',
    CONNECTION,
    personal({
      provider_user_id: text('The account’s ID at the provider.'),
      email: textOrNull('The account’s email address at the provider.'),
    }),
  ),
  'connection.refreshed': event('A connection’s provider token was refreshed.', CONNECTION),
  'connection.token_issued': event(
    'A connection’s provider token was returned to a caller.',
    CONNECTION,
    sometimes('Present if a resource obtained the token through token exchange.', TOKEN_EXCHANGE),
  ),
  'connection.token_refused': event(
    'Postern denied a resource’s request for a user’s provider token.',
    USER_ID,
    TOKEN_EXCHANGE,
    { slug: text('The slug of the provider configuration that the resource requested.') },
    REFUSAL,
  ),
  'connection.failed': event('A connection’s provider tokens stopped working.', CONNECTION, {
    reason: text('A human-readable description of the failure.'),
  }),
  'connection.revoked': event('A connection was revoked, and its provider tokens were erased.', CONNECTION, {
    reason: z
      .enum(['revoked_by_admin', 'unlinked', 'provider_deleted', 'user_deleted'])
      .describe('Why the connection was revoked.'),
  }),
  'connection.unlinked': event('A connection was removed from its user.', CONNECTION),
  'browser_session.ended': event(
    'A browser session ended, because the user signed out in that browser or the browser was signed out remotely.',
    {
      user_id: id('The user’s ID.'),
      browser_session_id: id('The browser session’s ID.'),
      reason: z
        .enum(['signed_out', 'ended_by_admin', 'ended_by_user'])
        .describe('Why the browser session was ended.'),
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
      .describe('Why the session was ended.'),
  }),
  'session.reuse_detected': event(
    'A session was ended because its authorization code or an old refresh token was used again.',
    SESSION,
    {
      reason: z
        .enum(['code_replayed', 'refresh_token_reused'])
        .describe('Whether the authorization code or a refresh token was used again.'),
    },
  ),
  'session.logout_undelivered': event(
    'Postern could not deliver a back-channel logout token to a client, and has stopped retrying.',
    USER_ID,
    SESSION_ID,
    CLIENT_ID,
    { reason: text('A human-readable description of why the last attempt failed.') },
  ),
};
