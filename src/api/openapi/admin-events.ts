// Events about an application's settings and the admins who manage it.
import { z } from 'zod';
import { ApiKeyScope } from '../../model/admins/api-key.js';
import { Role } from '../../model/admins/member.js';
import type { EventType } from '../../model/events/event.js';
import { FAILURE_CAUSES, STEP_STATUSES } from '../../upstream/contract.js';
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
  sometimes,
  text,
  textOrNull,
  type EventDescription,
} from './event-fields.js';
import type { UserEventType } from './user-events.js';

const APPLICATION = { name: text('The application’s name.') };
const CLIENT = { client_id: id('The client’s ID.'), name: text('The client’s name.') };
const OUTSIDE_CLIENT = { ...CLIENT, client_id: text('The third-party client’s ID, which may be a URL.') };
const RESOURCE = {
  resource_id: id('The resource’s ID.'),
  name: text('The resource’s name.'),
  url: text('The resource’s URL.'),
};
const ROTATION = {
  old_secret_ttl: count('The number of seconds for which the previous secret still works.'),
};

const ADMIN_ID = { admin_id: id('The admin’s ID.') };
const ADMIN_EMAIL = { email: text('The admin’s email address.') };
const ADMIN = { ...ADMIN_ID, ...ADMIN_EMAIL };
const MEMBER = { ...ADMIN_ID, ...addedAfter('0.2.0', ADMIN_EMAIL) };
const ROLE = { role: z.enum(Role).describe('The admin’s role in this application.') };
const INVITATION_ID = { invitation_id: id('The invitation’s ID.') };
const INVITEE = {
  ...ROLE,
  email: textOrNull('The invited email address, or null if anyone may use the invitation link.'),
};
const RESERVED = { email: text('The owner’s email address.') };

const KEY_SCOPES = { scopes: z.array(z.enum(ApiKeyScope)).describe('The API key’s scopes.') };
const API_KEY = { api_key_id: id('The API key’s ID.'), name: text('The API key’s name.') };
const WEBHOOK_ID = { webhook_id: id('The webhook’s ID.') };
const RECEIVER = {
  host: text('The host of the webhook’s URL, with its port if it has one.'),
  description: textOrNull('The webhook’s description.'),
};
const WEBHOOK = { ...WEBHOOK_ID, ...addedAfter('0.2.0', RECEIVER) };

const HOOK = { host: text('The host of the login hook’s URL, with its port if it has one.') };

export const ADMIN_EVENTS: Record<Exclude<EventType, UserEventType>, EventDescription> = {
  'provider.configured': event('A provider was configured.', CONFIG),
  'provider.updated': event('A provider configuration changed.', CONFIG, CHANGED),
  'provider.deleted': event('A provider configuration was deleted.', CONFIG),
  'provider.tested': event('A provider configuration was tested.', CONFIG, {
    kind: z
      .enum(['login', 'check'])
      .describe(
        'The type of test: `login` is a test login in a browser, and `check` is a check without a browser.',
      ),
    status: z.enum(STEP_STATUSES).describe('The result of the test.'),
    cause: z.enum(FAILURE_CAUSES).nullable().describe('The likely cause, if the test failed.'),
  }),
  'application.created': event('The application was created.', APPLICATION),
  'application.updated': event('The application’s settings changed.', CHANGED),
  'application.secret_rotated': event(
    'The default client’s secret was rotated.',
    addedAfter('0.1.0', CLIENT),
    ROTATION,
  ),
  'application.deleted': event('The application was deleted, with all its users.', APPLICATION),
  'client.created': event('A client was created.', CLIENT),
  'client.updated': event('A client’s settings changed.', CLIENT, CHANGED),
  'client.secret_rotated': event(
    'The secret of a client other than the default client was rotated.',
    CLIENT,
    ROTATION,
  ),
  'client.deleted': event('A client was deleted.', CLIENT),
  'client.blocked': event('A third-party client was blocked.', OUTSIDE_CLIENT),
  'client.unblocked': event('A third-party client was unblocked.', OUTSIDE_CLIENT),
  'resource.created': event('A resource was created.', RESOURCE),
  'resource.updated': event('A resource’s settings changed.', RESOURCE, CHANGED),
  'resource.secret_rotated': event('The secret of a resource was rotated.', RESOURCE, ROTATION),
  'resource.deleted': event('A resource was deleted.', RESOURCE),
  'member.invited': event('Someone was invited to become a member.', INVITATION_ID, INVITEE),
  'member.invitation_cancelled': event(
    'An invitation was cancelled.',
    INVITATION_ID,
    addedAfter('0.2.0', INVITEE),
  ),
  'member.added': event(
    'An admin accepted an invitation, or a configuration file made the admin an owner.',
    MEMBER,
    ROLE,
    sometimes('Present only if the admin accepted an invitation.', INVITATION_ID),
  ),
  'member.updated': event('A member’s role changed.', MEMBER, ROLE, {
    previous_role: z.enum(Role).describe('The role before the change.'),
  }),
  'member.removed': event('A member left or was removed.', MEMBER, addedAfter('0.2.0', ROLE)),
  'member.ownership_reserved': event(
    'A configuration file named an owner who has no admin account yet.',
    RESERVED,
  ),
  'member.reservation_cancelled': event(
    'A configuration file no longer names an owner who had no admin account.',
    RESERVED,
  ),
  'member.signed_in': event('A member signed in.', ADMIN, ORIGIN),
  'member.sign_in_failed': event('An attempt to sign in to a member’s admin account failed.', ADMIN, ORIGIN, {
    reason: z
      .enum(['wrong_password', 'wrong_code', 'used_code'])
      .describe('The reason that the attempt failed.'),
  }),
  'member.password_changed': event('A member’s password was changed or reset.', ADMIN),
  'member.totp_enabled': event('A member set up two-factor authentication.', ADMIN, {
    replaced: flag('Whether the new authenticator app replaced an earlier setup.'),
  }),
  'member.totp_disabled': event('Two-factor authentication was turned off for a member.', ADMIN),
  'member.totp_locked': event(
    'A member’s two-factor authentication was locked after too many wrong codes.',
    ADMIN,
    {
      wrong_codes: count('The number of wrong codes that were entered in a row.'),
      locked_until: moment('When the lock ends.'),
    },
  ),
  'member.recovery_code_used': event('A member used a recovery code.', ADMIN, {
    recovery_codes_left: count('The number of unused recovery codes that remain.'),
  }),
  'member.recovery_codes_renewed': event('New recovery codes were generated for a member.', ADMIN),
  'api_key.created': event('An API key was created.', API_KEY, KEY_SCOPES),
  'api_key.updated': event(
    'A configuration file changed an API key’s scopes or its value.',
    API_KEY,
    KEY_SCOPES,
    CHANGED,
  ),
  'api_key.deleted': event('An API key was deleted.', API_KEY),
  'webhook.created': event('A webhook was created.', WEBHOOK, {
    events: names('The event types that the webhook receives. `*` means all event types.'),
  }),
  'webhook.updated': event('A webhook’s settings changed.', WEBHOOK, CHANGED),
  'webhook.disabled': event(
    'A webhook was disabled because its endpoint returned HTTP 410.',
    WEBHOOK_ID,
    RECEIVER,
  ),
  'webhook.secret_rotated': event('A webhook’s signing secret was rotated.', WEBHOOK),
  'webhook.redelivered': event('An admin requested the redelivery of an event to a webhook.', WEBHOOK, {
    event_id: id('The ID of the redelivered event.'),
  }),
  'webhook.deleted': event('A webhook was deleted.', WEBHOOK),
  'login_hook.created': event('A login hook was set up.', HOOK),
  'login_hook.updated': event('The login hook’s settings changed.', HOOK, CHANGED),
  'login_hook.secret_rotated': event('The login hook’s signing secret was rotated.', HOOK),
  'login_hook.tested': event('An admin tested the login hook.', HOOK, HOOK_CALL, {
    outcome: z.enum(['allowed', 'denied', 'failed']).describe('The result of the call to the login hook.'),
  }),
  'login_hook.failed': event('The login hook did not return a valid response in time.', HOOK, HOOK_CALL, {
    message: text('Why the call failed.'),
    allowed: flag('Whether the login continued despite the failure, because `allowOnFailure` is set.'),
  }),
  'login_hook.deleted': event('The login hook was removed.', HOOK),
};
