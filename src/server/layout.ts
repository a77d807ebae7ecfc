import { migrations } from '../../migrations/index.js';
import { Admin, AdminSession } from '../model/admins/admin.js';
import { ApiKey } from '../model/admins/api-key.js';
import { Invitation } from '../model/admins/invitation.js';
import { Member } from '../model/admins/member.js';
import { ReservedOwner } from '../model/admins/reserved-owner.js';
import { TotpFactor, TotpSetup } from '../model/admins/totp.js';
import { ClientRow } from '../model/applications/client-row.js';
import { Application } from '../model/applications/application.js';
import { ClientRegistration } from '../model/applications/client-registration.js';
import { EmailDomain } from '../model/applications/email-domain.js';
import { FormerClient } from '../model/applications/former-client.js';
import { LoginHook } from '../model/applications/login-hook.js';
import { ProviderConfig } from '../model/applications/provider-config.js';
import { Resource } from '../model/applications/resource.js';
import { Event } from '../model/events/event.js';
import { Webhook, WebhookDelivery } from '../model/events/webhook.js';
import { LoginAttempt } from '../model/logins/attempt.js';
import { DeviceLogin } from '../model/logins/device-login.js';
import { LoginCount } from '../model/logins/login-count.js';
import { RetiredKey } from '../model/logins/retired-key.js';
import { SigningKey } from '../model/logins/signing-key.js';
import { SpentToken } from '../model/logins/spent-token.js';
import { AuthorizationCode } from '../model/users/authorization-code.js';
import { BrowserSession } from '../model/users/browser-session.js';
import { Connection } from '../model/users/connection.js';
import { EndedSession } from '../model/logins/ended-session.js';
import { LogoutNotice } from '../model/users/logout-notice.js';
import { ProviderRevocation } from '../model/users/provider-revocation.js';
import { RetiredUsername } from '../model/users/retired-username.js';
import { Session } from '../model/users/session.js';
import { SpareTokens } from '../model/users/spare-tokens.js';
import { User } from '../model/users/user.js';
import type { DatabaseLayout } from '../platform/database/database.js';
import { BackgroundJob } from '../platform/jobs/job.js';
import { MacKey } from '../platform/sealing/mac.js';

/** Listed, not discovered from files, so that it works the same packed and under test. */
export const databaseLayout: DatabaseLayout = {
  migrations,
  lockOrder: [
    'login_attempts',
    'users',
    'connections',
    'browser_sessions',
    'authorization_codes',
    'sessions',
  ],
  entities: [
    Admin,
    AdminSession,
    ApiKey,
    Application,
    AuthorizationCode,
    BackgroundJob,
    BrowserSession,
    ClientRegistration,
    ClientRow,
    Connection,
    DeviceLogin,
    EmailDomain,
    EndedSession,
    Event,
    FormerClient,
    Invitation,
    LoginAttempt,
    LoginCount,
    LoginHook,
    LogoutNotice,
    MacKey,
    Member,
    ProviderConfig,
    ProviderRevocation,
    ReservedOwner,
    Resource,
    RetiredKey,
    RetiredUsername,
    Session,
    SigningKey,
    SpareTokens,
    SpentToken,
    TotpFactor,
    TotpSetup,
    User,
    Webhook,
    WebhookDelivery,
  ],
};
