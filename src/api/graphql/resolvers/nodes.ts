// Fetching any stored object by its id, and going from it to its application.
import type { Constructor } from '@mikro-orm/core';
import type { GraphQLResolveInfo } from 'graphql';
import { Ctx, ID, Info, Query, Resolver, Root } from 'type-graphql';
import { stillReusable } from '../../../domain/sessions/browser-session-lifetime.js';
import { stillLive } from '../../../domain/sessions/sessions.js';
import { ApiKey } from '../../../model/admins/api-key.js';
import { Invitation } from '../../../model/admins/invitation.js';
import { Member } from '../../../model/admins/member.js';
import { Application } from '../../../model/applications/application.js';
import { ClientRow } from '../../../model/applications/client-row.js';
import { Client } from '../../../model/applications/client.js';
import { LoginHook } from '../../../model/applications/login-hook.js';
import { ProviderConfig } from '../../../model/applications/provider-config.js';
import { Resource } from '../../../model/applications/resource.js';
import { Event } from '../../../model/events/event.js';
import { Webhook, WebhookDelivery } from '../../../model/events/webhook.js';
import { FieldResolver, IdArg } from '../../../model/kit/decorators.js';
import { ABOUT_NODE_ID, Node, parseNodeId, toNodeId } from '../../../model/kit/node.js';
import { BrowserSession } from '../../../model/users/browser-session.js';
import { Connection } from '../../../model/users/connection.js';
import { Session } from '../../../model/users/session.js';
import { User } from '../../../model/users/user.js';
import { sql } from '../../../platform/sql.js';
import type { Context } from '../kit/context.js';
import { OutsideClient } from './resources/outside-clients.js';

type Finder = (context: Context, id: string) => Promise<object | null>;

const findSession: Finder = ({ access, loaders }, id) =>
  access.find(Session, id, 'read', stillLive(sql`sessions.application_id`, loaders.now));

/** For each type that implements `Node`. Each shows what the list of its type would, to the same callers. */
const FINDERS = new Map<string, Finder>(
  Object.entries<Finder>({
    Admin: ({ access }, id) => access.findAdmin(id),
    ApiKey: ({ access }, id) => access.find(ApiKey, id, 'own'),
    Application: ({ access }, id) => access.findApplication(id, 'read'),
    BrowserSession: ({ access, loaders }, id) =>
      access.find(
        BrowserSession,
        id,
        'read',
        stillReusable(sql`browser_sessions.application_id`, loaders.now),
      ),
    // A session shows an outside client as a `Client` too.
    Client: ({ access }, id) => access.findClient(id, 'read', sql`true`),
    Connection: ({ access }, id) => access.find(Connection, id, 'read'),
    Event: ({ access }, id) => access.find(Event, id, 'read'),
    Invitation: ({ access, loaders }, id) =>
      access.find(Invitation, id, 'own', sql`expires_at > ${loaders.now}`),
    LoginHook: ({ access }, id) => access.find(LoginHook, id, 'read'),
    Member: ({ access }, id) => access.find(Member, id, 'read'),
    OutsideClient: ({ access }, id) => access.find(ClientRow, id, 'read', sql`outside_id is not null`),
    ProviderConfig: ({ access }, id) => access.find(ProviderConfig, id, 'read'),
    Resource: ({ access }, id) => access.find(Resource, id, 'read'),
    Session: findSession,
    User: ({ access }, id) => access.find(User, id, 'read'),
    Webhook: ({ access }, id) => access.find(Webhook, id, 'read'),
    WebhookDelivery: ({ access }, id) => access.find(WebhookDelivery, id, 'read'),
  }),
);

function LookUp(type: object, what: string): MethodDecorator {
  return Query(() => type, {
    nullable: true,
    description: `${what} Null if it does not exist or the caller has no access to it.`,
  });
}

const Id = (): ParameterDecorator => IdArg('id', 'The ID of the object to look up.');

@Resolver(() => Node)
class NodeResolver {
  @FieldResolver(() => ID, ABOUT_NODE_ID)
  nodeId(@Root() node: { id: string }, @Info() { parentType }: GraphQLResolveInfo): string {
    return toNodeId(parentType.name, node instanceof Client ? node.row.id : node.id);
  }

  @LookUp(Node, 'Looks up any stored object by its `nodeId`.')
  async node(
    @IdArg('nodeId', 'The `nodeId` of the object to look up.') nodeId: string,
    @Ctx() context: Context,
  ): Promise<object | null> {
    context.access.requireCaller();
    const named = parseNodeId(nodeId);
    return (named && (await FINDERS.get(named.typeName)?.(context, named.rowId))) ?? null;
  }

  @LookUp(User, 'Looks up a user by ID.')
  user(@Id() id: string, @Ctx() { access }: Context): Promise<User | null> {
    return access.find(User, id, 'read');
  }

  @LookUp(Client, 'Looks up a first-party client by its `client_id`.')
  client(@Id() id: string, @Ctx() { access }: Context): Promise<Client | null> {
    return access.findClient(id, 'read');
  }

  @LookUp(Connection, 'Looks up a connection by ID.')
  connection(@Id() id: string, @Ctx() { access }: Context): Promise<Connection | null> {
    return access.find(Connection, id, 'read');
  }

  @LookUp(Session, 'Looks up an active session by ID, which is the `sid` claim of its tokens.')
  session(@Id() id: string, @Ctx() context: Context): Promise<object | null> {
    return findSession(context, id);
  }

  @LookUp(ProviderConfig, 'Looks up a provider configuration by ID.')
  providerConfig(@Id() id: string, @Ctx() { access }: Context): Promise<ProviderConfig | null> {
    return access.find(ProviderConfig, id, 'read');
  }

  @LookUp(Resource, 'Looks up a resource by ID.')
  resource(@Id() id: string, @Ctx() { access }: Context): Promise<Resource | null> {
    return access.find(Resource, id, 'read');
  }

  @LookUp(Webhook, 'Looks up a webhook by ID.')
  webhook(@Id() id: string, @Ctx() { access }: Context): Promise<Webhook | null> {
    return access.find(Webhook, id, 'read');
  }
}

function applicationFieldOf(type: Constructor<object>): Constructor<object> {
  @Resolver(() => type)
  class ApplicationFieldResolver {
    @FieldResolver(() => Application, 'The application that this object belongs to.')
    application(
      @Root() part: Client | { applicationId: string },
      @Ctx() { access }: Context,
    ): Promise<Application> {
      return access.application(part instanceof Client ? part.application.id : part.applicationId, 'read');
    }
  }
  return ApplicationFieldResolver;
}

export const NODE_RESOLVERS = [
  NodeResolver,
  ...[
    ApiKey,
    BrowserSession,
    Client,
    Connection,
    Event,
    LoginHook,
    Member,
    OutsideClient,
    ProviderConfig,
    Resource,
    Session,
    User,
    Webhook,
    WebhookDelivery,
  ].map(applicationFieldOf),
];
