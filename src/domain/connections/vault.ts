// All the tokens of one connection. One set is in use, on the connection's own row; the others are spare.
import type { Change } from '../../model/change.js';
import { newId } from '../../model/kit/row.js';
import {
  CONNECTIONS,
  type Connection,
  type StoredTokens,
  type TokenSet,
} from '../../model/users/connection.js';
import { SPARE_TOKENS, SpareTokens } from '../../model/users/spare-tokens.js';
import { expiresWithin, shareToken, tokensInUse } from './tokens.js';
import { arrayOf, sql } from '../../platform/sql.js';

/** For each holding. Beyond it, the oldest are forgotten. */
const MAX_SUPERSEDED = 10;

/** What one client of one configuration got. Only that client can refresh or revoke it. */
export interface Holding {
  providerConfigId: string;
  clientId: string;
  /** The best first. A second one is from a later, narrower login, and stands in when the first ends. */
  tokenSets: TokenSet[];
  /** Of earlier logins, newest first. Many providers keep each alive, so they wait here to be revoked. */
  superseded: TokenSet[];
}

type Spare = Omit<SpareTokens, 'createdAt'>;

/** Open it with the connection's user locked, change `holdings`, and save it once. */
export class Vault {
  /** The first is that of the connection's configuration, and its first set is the one in use. */
  holdings: Holding[];
  private readonly asOpened: ReturnType<typeof tokensInUse>;

  constructor(
    private readonly change: Change,
    readonly connection: Connection,
    private readonly spares: Spare[] = [],
  ) {
    const { runtime } = change;
    this.holdings = spares.map(({ id, providerConfigId, clientId, sealed }) => ({
      providerConfigId,
      clientId,
      ...runtime.sealer.open({ table: SPARE_TOKENS, id }, sealed),
    }));
    const used = tokensInUse(runtime, connection);
    if (used && connection.providerConfigId) {
      const holding = this.bringForward(connection.providerConfigId, used.clientId);
      holding.tokenSets.unshift(used.tokens);
      holding.superseded = used.superseded;
    }
    this.asOpened = used;
  }

  static async openAll(change: Change, connections: Connection[]): Promise<Vault[]> {
    const spares = await findSpares(change, connections);
    const sparesOf = ({ id }: Connection): Spare[] =>
      spares.filter(({ connectionId }) => connectionId === id);
    return connections.map((connection) => new Vault(change, connection, sparesOf(connection)));
  }

  static async open(change: Change, connection: Connection): Promise<Vault> {
    return new Vault(change, connection, await findSpares(change, [connection]));
  }

  get inUse(): TokenSet | undefined {
    return this.holdings[0]?.tokenSets[0];
  }

  /** What stands in for the set in use. */
  get fallback(): TokenSet | undefined {
    return this.holdings[0]?.tokenSets[1];
  }

  find(providerConfigId: string, clientId: string): Holding | undefined {
    return this.holdings.find(
      (held) => held.providerConfigId === providerConfigId && held.clientId === clientId,
    );
  }

  /** Makes this client's holding the first, and returns it. */
  bringForward(providerConfigId: string, clientId: string): Holding {
    const holding = this.find(providerConfigId, clientId) ?? {
      providerConfigId,
      clientId,
      tokenSets: [],
      superseded: [],
    };
    this.holdings = [holding, ...this.holdings.filter((other) => other !== holding)];
    return holding;
  }

  replace(old: TokenSet, fresh: TokenSet): void {
    for (const holding of this.holdings) {
      holding.tokenSets = holding.tokenSets.map((tokens) => (tokens === old ? fresh : tokens));
    }
  }

  discard(old: TokenSet | undefined): void {
    for (const holding of this.holdings)
      holding.tokenSets = holding.tokenSets.filter((tokens) => tokens !== old);
  }

  /** Keeps sets that are no longer to be used, as long as they may work at the provider. */
  supersede(holding: Holding, tokenSets: TokenSet[]): void {
    holding.superseded = [...tokenSets, ...holding.superseded]
      .filter((tokens) => tokens.refresh ?? !expiresWithin(tokens, this.change.now, 0))
      .filter((tokens) => !holding.tokenSets.some((used) => shareToken(used, tokens)))
      .slice(0, MAX_SUPERSEDED);
  }

  save(): void {
    const [first, ...others] = this.holdings;
    if (first) this.connection.providerConfigId = first.providerConfigId;
    const { inUse, asOpened } = this;
    if (inUse !== asOpened?.tokens || (inUse && first?.superseded !== asOpened?.superseded)) this.saveInUse();

    for (const spare of this.spares) this.change.statements.remove(SpareTokens, spare.id);
    if (first && first.tokenSets.length !== 1) {
      this.addSpare({
        ...first,
        tokenSets: first.tokenSets.slice(1),
        superseded: inUse ? [] : first.superseded,
      });
    }
    for (const holding of others) this.addSpare(holding);
  }

  private saveInUse(): void {
    const { change, connection, inUse } = this;
    const tokenVersion = connection.tokenVersion + 1;
    const [first] = this.holdings;
    if (!first || !inUse) {
      change.assign(connection, { sealed: null, tokenVersion, hasRefreshToken: false, expiresAt: null });
      return;
    }
    const { tokenType, scopes, expiresAt, ...secret } = inUse;
    const stored: StoredTokens = { clientId: first.clientId, superseded: first.superseded, ...secret };
    change.assign(connection, {
      sealed: change.runtime.sealer.seal({ table: CONNECTIONS, id: connection.id }, stored),
      tokenVersion,
      tokenType,
      scopes,
      expiresAt: expiresAt === null ? null : new Date(expiresAt),
      hasRefreshToken: inUse.refresh !== null,
      failedRefreshCount: 0,
    });
  }

  private addSpare({ providerConfigId, clientId, ...secret }: Holding): void {
    const { runtime, statements, now } = this.change;
    const id = newId();
    const sealed = runtime.sealer.seal({ table: SPARE_TOKENS, id }, secret);
    statements.create(SpareTokens, {
      id,
      connectionId: this.connection.id,
      providerConfigId,
      clientId,
      sealed,
      createdAt: now,
    });
  }
}

/** In the order in which they were saved. */
function findSpares({ statements }: Change, connections: Connection[]): Promise<Spare[]> {
  return statements.run(sql`
    select id, connection_id as "connectionId", provider_config_id as "providerConfigId", client_id as "clientId", sealed
    from spare_tokens where connection_id = any(${arrayOf(
      connections.map(({ id }) => id),
      'uuid',
    )}) order by id`);
}
