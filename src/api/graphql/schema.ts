import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { hidePersonalFields } from './kit/personal-fields.js';
import { describeRootTypes } from './kit/root-types.js';
import { limitAnswers } from './limits/answer-size.js';
import { AdminResolver } from './resolvers/access/admins.js';
import { ApiKeyResolver } from './resolvers/access/api-keys.js';
import { ApplicationInvitationsResolver, InvitationResolver } from './resolvers/access/invitations.js';
import { ApplicationMembersResolver, MemberResolver } from './resolvers/access/members.js';
import { TotpResolver } from './resolvers/access/totp.js';
import { ClientResolver } from './resolvers/applications/clients.js';
import { LoginHookResolver } from './resolvers/applications/login-hook.js';
import { ApplicationResolver } from './resolvers/applications/resolver.js';
import { ConfigurationResolver } from './resolvers/configuration.js';
import { ConnectionResolver } from './resolvers/connections/mutations.js';
import { ApplicationConnectionsResolver, ConnectionFieldsResolver } from './resolvers/connections/queries.js';
import { ApplicationEventsResolver, EventResolver } from './resolvers/events.js';
import { DayFiguresResolver, FiguresResolver } from './resolvers/figures.js';
import { NODE_RESOLVERS } from './resolvers/nodes.js';
import {
  ProviderConfigResolver,
  TestProfileResolver,
  TestReportResolver,
} from './resolvers/providers/configs.js';
import { ProviderImpactResolver } from './resolvers/providers/impact.js';
import { MarketplaceResolver } from './resolvers/providers/marketplace.js';
import {
  ApplicationOutsideClientsResolver,
  OutsideClientResolver,
} from './resolvers/resources/outside-clients.js';
import { ResourceAccessResolver, ResourceResolver } from './resolvers/resources/resources.js';
import { ServerResolver } from './resolvers/server.js';
import { BROWSER_SESSION_RESOLVERS } from './resolvers/users/browser-sessions.js';
import { ImportResolver } from './resolvers/users/imports.js';
import { UserResolver } from './resolvers/users/mutations.js';
import { ApplicationUsersResolver, UserFieldsResolver } from './resolvers/users/queries.js';
import { ClientFieldsResolver, SessionFieldsResolver } from './resolvers/users/sessions.js';
import { WebhookResolver } from './resolvers/webhooks/mutations.js';
import {
  ApplicationWebhooksResolver,
  DeliveryFieldsResolver,
  WebhookFieldsResolver,
} from './resolvers/webhooks/queries.js';

const ROOT_DESCRIPTIONS = {
  Query:
    'Queries for managing Postern. Authenticate with the dashboard’s ' +
    'session cookie, or send an API key as a Bearer token.',
  Mutation:
    'Mutations for managing Postern. Expected errors are returned as data, in the `errors` field of each ' +
    'payload. An admin’s permissions come from their `Role`, and an API key’s permissions are its scopes ' +
    '(`ApiKeyScope`). The management key has the permissions of an owner in every application.',
  Subscription: 'Real-time updates over a WebSocket, using the `graphql-transport-ws` protocol.',
};

function buildSchema(): GraphQLSchema {
  const built = buildSchemaSync({
    validate: false,
    // Our subscriptions bring their own iterators, but type-graphql insists on having one of these.
    pubSub: { publish: () => undefined, subscribe: () => new ReadableStream() },
    resolvers: [
      AdminResolver,
      ApiKeyResolver,
      ApplicationConnectionsResolver,
      ApplicationEventsResolver,
      ApplicationInvitationsResolver,
      ApplicationMembersResolver,
      ApplicationOutsideClientsResolver,
      ApplicationResolver,
      ApplicationUsersResolver,
      ApplicationWebhooksResolver,
      ClientFieldsResolver,
      ClientResolver,
      ConfigurationResolver,
      ConnectionFieldsResolver,
      ConnectionResolver,
      DeliveryFieldsResolver,
      EventResolver,
      DayFiguresResolver,
      FiguresResolver,
      ImportResolver,
      InvitationResolver,
      LoginHookResolver,
      MarketplaceResolver,
      MemberResolver,
      OutsideClientResolver,
      ProviderConfigResolver,
      ProviderImpactResolver,
      ResourceAccessResolver,
      ResourceResolver,
      ServerResolver,
      SessionFieldsResolver,
      ...BROWSER_SESSION_RESOLVERS,
      TestProfileResolver,
      TestReportResolver,
      TotpResolver,
      UserFieldsResolver,
      UserResolver,
      WebhookFieldsResolver,
      WebhookResolver,
      ...NODE_RESOLVERS,
    ],
  });
  describeRootTypes(built, ROOT_DESCRIPTIONS);
  hidePersonalFields(built);
  limitAnswers(built);
  return built;
}

export const schema = buildSchema();
