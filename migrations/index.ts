import { Migration0001Initial } from './0001-initial.js';
import { Migration0002ProfilesAndSpareTokens } from './0002-profiles-and-spare-tokens.js';
import { Migration0003SecondFactor } from './0003-second-factor.js';
import { Migration0004Clients } from './0004-clients.js';
import { Migration0005NativeAndDeviceLogins } from './0005-native-and-device-logins.js';
import { Migration0006GroupsAndClaims } from './0006-groups-and-claims.js';
import { Migration0007ImportedUsers } from './0007-imported-users.js';
import { Migration0008ResourcesAndOutsideClients } from './0008-resources-and-outside-clients.js';
import { Migration0009LinksAndProviderOrder } from './0009-links-and-provider-order.js';
import { Migration0010IdentitySettingsAndEndedSessions } from './0010-identity-settings-and-ended-sessions.js';
import { Migration0011BackgroundJobs } from './0011-background-jobs.js';
import { Migration0012DefaultClients } from './0012-default-clients.js';
import { Migration0013SortingAndSearch } from './0013-sorting-and-search.js';
import { Migration0014LoginCountsBySlug } from './0014-login-counts-by-slug.js';
import { Migration0015MachineClients } from './0015-machine-clients.js';
import { Migration0016EmailDomainsAndLoginHooks } from './0016-email-domains-and-login-hooks.js';
import { Migration0017SingleSignOn } from './0017-single-sign-on.js';
import { Migration0018AccountFeatures } from './0018-account-features.js';
import { Migration0019ReservedOwners } from './0019-reserved-owners.js';

/** In order. A class's name is stored in the database, and a released migration is never edited. */
export const migrations = [
  Migration0001Initial,
  Migration0002ProfilesAndSpareTokens,
  Migration0003SecondFactor,
  Migration0004Clients,
  Migration0005NativeAndDeviceLogins,
  Migration0006GroupsAndClaims,
  Migration0007ImportedUsers,
  Migration0008ResourcesAndOutsideClients,
  Migration0009LinksAndProviderOrder,
  Migration0010IdentitySettingsAndEndedSessions,
  Migration0011BackgroundJobs,
  Migration0012DefaultClients,
  Migration0013SortingAndSearch,
  Migration0014LoginCountsBySlug,
  Migration0015MachineClients,
  Migration0016EmailDomainsAndLoginHooks,
  Migration0017SingleSignOn,
  Migration0018AccountFeatures,
  Migration0019ReservedOwners,
];
