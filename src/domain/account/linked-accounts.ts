// A user's connections, and which of them they may unlink without locking themselves out.
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { Loaders } from '../../model/loaders.js';
import { Connection } from '../../model/users/connection.js';
import type { Settings } from '../../platform/settings/settings.js';
import { arrayOf, sql, type Sql } from '../../platform/sql.js';
import { admits } from '../admission/allowlist.js';
import { buttonName, isUsable, providerOf } from '../provider-settings/marketplace.js';
import { isRequiredFor, verifiedEmailsOf } from '../providers/required.js';
import type { AccountHolder } from './holder.js';

export interface LinkedAccount {
  connection: Connection;
  /** Undefined if it was deleted. */
  config: ProviderConfig | undefined;
  providerName: string;
  /** Why it cannot be unlinked. */
  obstacle: 'required' | 'last' | null;
}

type ConfigReader = (condition: Sql) => Promise<ProviderConfig[]>;

/** `connections` are all of the user's. */
export async function describeConnections(
  settings: Settings,
  { application, user }: Pick<AccountHolder, 'application' | 'user'>,
  connections: Connection[],
  readConfigs: ConfigReader,
): Promise<LinkedAccount[]> {
  const configIds = connections.flatMap(({ providerConfigId }) => providerConfigId ?? []);
  const emails = [user.email, ...verifiedEmailsOf({ user, connections })];
  const configs = await readConfigs(sql`id = any(${arrayOf(configIds, 'uuid')}) and deleted_at is null`);
  const required = configs.some(({ isRequiredForDomains }) => isRequiredForDomains)
    ? await readConfigs(isRequiredFor(application.id, emails))
    : [];

  const configOf = ({ providerConfigId }: Connection): ProviderConfig | undefined =>
    configs.find(({ id }) => id === providerConfigId);
  const canSignInWith = (some: Connection[]): boolean =>
    some.map(configOf).some((config) => config && isUsable(settings, config)) &&
    admits(application.allowlist, some);

  function obstacleTo(connection: Connection): LinkedAccount['obstacle'] {
    if (required.some(({ id }) => id === connection.providerConfigId)) return 'required';
    const others = connections.filter((other) => other !== connection);
    return canSignInWith(others) ? null : 'last';
  }

  return connections.map((connection) => {
    const config = configOf(connection);
    const providerName = config
      ? buttonName(settings, config)
      : providerOf(settings, connection.providerId).name;
    return { connection, config, providerName, obstacle: obstacleTo(connection) };
  });
}

/** Oldest first. */
export async function readLinkedAccounts(
  settings: Settings,
  loaders: Loaders,
  holder: AccountHolder,
): Promise<LinkedAccount[]> {
  const connections = await loaders.allBy(Connection, 'userId').load(holder.user.id);
  return describeConnections(settings, holder, connections, (condition) =>
    loaders.reader.read(ProviderConfig, condition),
  );
}
