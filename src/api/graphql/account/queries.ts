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
  @Query(() => Me, { description: 'The user whose access token was sent.' })
  me(@Ctx() context: AccountContext): Me {
    return holderOf(context).user;
  }

  @FieldResolver(() => [AccountFeature], 'What the application lets its users do for themselves.')
  features(@Ctx() context: AccountContext): AccountFeature[] {
    return holderOf(context).application.accountFeatures;
  }

  @FieldResolver(
    () => Boolean,
    'Whether this session began with a login at a provider in the last 10 minutes, which unlinking and deleting need.',
  )
  hasRecentLogin(@Ctx() context: AccountContext): boolean {
    return isRecent(holderOf(context).providerLoginAt, context.loaders.now);
  }

  @OptionalFieldResolver(
    () => [AccountConnection],
    'Their linked accounts, oldest first. Without the feature CONNECTIONS, it is null with an error.',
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
    'Where they are signed in. Without the feature SESSIONS, it is null with an error.',
  )
  sessions(@Args(() => PageArgs) args: PageArgs, @Ctx() context: AccountContext): Promise<Page<Session>> {
    const condition = ownSessionsOf(holderWith(context, 'sessions'), context.loaders.now);
    return findPage(context.loaders, { entity: Session, where: () => condition }, args);
  }

  @OptionalFieldResolver(
    () => [AuthorizedApp],
    'The third-party apps that can act for them. Without the feature SESSIONS, it is null with an error.',
  )
  authorizedApps(@Ctx() context: AccountContext): Promise<AuthorizedApp[]> {
    return readAuthorizedApps(context.loaders, holderWith(context, 'sessions'));
  }
}

@Resolver(() => AccountSession)
export class AccountSessionResolver {
  @FieldResolver(() => Boolean, 'Whether it is the session of the access token that was sent.')
  isCurrent(@Root() session: Session, @Ctx() context: AccountContext): boolean {
    return isCurrent(holderOf(context), session);
  }

  @FieldResolver(() => String, 'The name of the client that the user signed in to.')
  clientName(@Root() session: Session, @Ctx() context: AccountContext): Promise<string> {
    return clientNameOf(context.loaders, holderOf(context), session);
  }
}
