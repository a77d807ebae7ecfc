import { Args, Ctx, Query, Resolver, Root } from 'type-graphql';
import { isCurrent, requireFeature, type AccountHolder } from '../../../domain/account/holder.js';
import { readLinkedAccounts } from '../../../domain/account/linked-accounts.js';
import { clientNameOf, ownSessionsOf, readAuthorizedApps } from '../../../domain/account/sessions.js';
import { isRecent } from '../../../domain/sessions/recent-login.js';
import { AccountFeature } from '../../../model/applications/application.js';
import { FieldResolver, OptionalFieldResolver } from '../../../model/kit/decorators.js';
import { Session } from '../../../model/users/session.js';
import { findPage, PageArgs, pageTypeOf, type Page } from '../kit/page.js';
import { holderOf, type AccountContext } from './context.js';
import { AccountConnection, AccountSession, AuthorizedApp, Me } from './types.js';

const AccountSessionPage = pageTypeOf(AccountSession, 'sessions');

function holderWith(context: AccountContext, feature: AccountFeature): AccountHolder {
  const holder = holderOf(context);
  requireFeature(holder, feature);
  return holder;
}

@Resolver(() => Me)
export class MeResolver {
  @Query(() => Me, { description: 'The user that the request’s access token belongs to.' })
  me(@Ctx() context: AccountContext): Me {
    return holderOf(context).user;
  }

  @FieldResolver(
    () => [AccountFeature],
    'The self-service account features that the application has enabled.',
  )
  features(@Ctx() context: AccountContext): AccountFeature[] {
    return holderOf(context).application.accountFeatures;
  }

  @FieldResolver(
    () => Boolean,
    'Whether the current session began with a login at a provider in the last 10 minutes. ' +
      '`unlinkConnection` and `deleteAccount` require such a recent login.',
  )
  hasRecentLogin(@Ctx() context: AccountContext): boolean {
    return isRecent(holderOf(context).providerLoginAt, context.loaders.now);
  }

  @OptionalFieldResolver(
    () => [AccountConnection],
    'The user’s linked provider accounts, oldest first. Returns null and an ' +
      'error unless the CONNECTIONS account feature is enabled.',
  )
  async connections(@Ctx() context: AccountContext): Promise<AccountConnection[]> {
    const holder = holderWith(context, 'connections');
    const linked = await readLinkedAccounts(context.runtime.settings, context.loaders, holder);
    return linked.map(({ connection: { id, email, name, createdAt }, providerName, obstacle }) => ({
      id,
      providerName,
      email,
      name,
      canUnlink: !obstacle,
      createdAt,
    }));
  }

  @OptionalFieldResolver(
    () => AccountSessionPage,
    'The user’s active sessions. Returns null and an error unless the SESSIONS account feature is enabled.',
  )
  sessions(@Args(() => PageArgs) args: PageArgs, @Ctx() context: AccountContext): Promise<Page<Session>> {
    const condition = ownSessionsOf(holderWith(context, 'sessions'), context.loaders.now);
    return findPage(context.loaders, { entity: Session, where: () => condition }, args);
  }

  @OptionalFieldResolver(
    () => [AuthorizedApp],
    'The third-party apps that the user has authorized. Returns null and an ' +
      'error unless the SESSIONS account feature is enabled.',
  )
  authorizedApps(@Ctx() context: AccountContext): Promise<AuthorizedApp[]> {
    return readAuthorizedApps(context.loaders, holderWith(context, 'sessions'));
  }
}

@Resolver(() => AccountSession)
export class AccountSessionResolver {
  @FieldResolver(() => Boolean, 'Whether the request’s access token belongs to this session.')
  isCurrent(@Root() session: Session, @Ctx() context: AccountContext): boolean {
    return isCurrent(holderOf(context), session);
  }

  @FieldResolver(() => String, 'The name of the client that the user signed in to.')
  clientName(@Root() session: Session, @Ctx() context: AccountContext): Promise<string> {
    return clientNameOf(context.loaders, holderOf(context), session);
  }
}
