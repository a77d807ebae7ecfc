// Every operation, with the right it needs and a request that works. A "$name" stands for a fresh object.
import { randomUUID } from 'node:crypto';
import { getNamedType, isLeafType, type GraphQLObjectType } from 'graphql';
import { schema } from '../../src/api/graphql/schema.js';
import { addResource, Agent } from '../resources/agent.js';
import { person, type TestApplication } from '../support/application.js';
import { codeOf, enrol, prove } from '../support/authenticator.js';
import type { DashboardClient } from '../support/dashboard-client.js';
import type { TestPostern } from '../support/postern.js';

/** Besides the rights within an application: any signed-in admin, any caller that may create one, any caller that may list, or anyone at all. */
export type Needs =
  'read' | 'write' | 'configure' | 'provider_tokens' | 'own' | 'admin' | 'create' | 'list' | 'nothing';
export type Values = Record<string, unknown>;

const app = { applicationId: '$application' };
const proof = { input: { password: '$password', code: '$recoveryCode' } };
const provider = {
  providerId: 'oidc',
  slug: '$slug',
  clientId: 'id',
  clientSecret: 'a-secret',
  settings: { issuer: 'http://127.0.0.1:$closedPort' },
};

export const GRAPHQL: Record<string, [Needs, Values?]> = {
  'Query.server': ['nothing'],
  'Query.viewer': ['nothing'],
  'Query.invitation': ['nothing', { token: '$invitationToken' }],
  'Query.applications': ['list'],
  'Query.application': ['read', { id: '$application' }],
  'Query.node': ['read', { nodeId: '$applicationNodeId' }],
  'Query.user': ['read', { id: '$user' }],
  'Query.client': ['read', { id: '$client' }],
  'Query.connection': ['read', { id: '$connection' }],
  'Query.session': ['read', { id: '$session' }],
  'Query.providerConfig': ['read', { id: '$google' }],
  'Query.resource': ['read', { id: '$resource' }],
  'Query.webhook': ['read', { id: '$webhook' }],
  'Application.apiKeys': ['own'],
  'Application.invitations': ['own'],
  'Application.clients': ['read'],
  'Application.resources': ['read'],
  'Application.outsideClients': ['read'],
  'Application.outsideClient': ['read', { id: '$outsideClient' }],
  'Application.members': ['read'],
  'Application.marketplace': ['read'],
  'Application.callbackUrl': ['read', { providerId: 'oidc' }],
  'Application.providerConfigs': ['read'],
  'Application.providerConfigPage': ['read'],
  'Application.loginHook': ['read', { needed: '$applicationWithHook' }],
  'Application.providerConfig': ['read', { id: '$config' }],
  'Application.connections': ['read'],
  'Application.connection': ['read', { id: '$connection' }],
  'Application.users': ['read'],
  'Application.user': ['read', { id: '$user' }],
  'Application.usersLockedOutBy': ['read', { allowlist: ['@example.com'] }],
  'Application.userExport': ['read'],
  'Application.configuration': ['read'],
  'Application.events': ['read'],
  'Application.figures': ['read'],
  'Application.webhooks': ['read'],
  'Application.webhook': ['read', { id: '$webhook' }],
  'Mutation.acceptInvitation': [
    'nothing',
    { token: '$invitationToken', account: { email: '$slug@example.com', password: 'twelve characters' } },
  ],
  'Mutation.changePassword': ['admin', { input: { currentPassword: '$password', newPassword: '$password' } }],
  'Mutation.startTotpSetup': ['admin', proof],
  'Mutation.confirmTotpSetup': ['admin', { code: '$setupCode' }],
  'Mutation.renewRecoveryCodes': ['admin', proof],
  'Mutation.disableTotp': ['admin', proof],
  'Mutation.createApplication': ['create', { input: { name: 'New' } }],
  'Mutation.updateApplication': ['configure', { id: '$application', input: { description: '$slug' } }],
  'Mutation.applyConfiguration': [
    'configure',
    { document: '{ version: 1, applications: [{ id: $application, description: $slug }] }' },
  ],
  'Mutation.rotateClientSecret': ['configure', { ...app }],
  'Mutation.createClient': ['configure', { ...app, input: { name: 'Phone' } }],
  'Mutation.updateClient': ['configure', { id: '$client', input: { name: '$slug' } }],
  'Mutation.deleteClient': ['configure', { id: '$client' }],
  'Mutation.createResource': [
    'configure',
    { ...app, input: { name: 'Notes', url: 'https://mcp.example.com/$slug' } },
  ],
  'Mutation.updateResource': ['configure', { id: '$resource', input: { name: '$slug' } }],
  'Mutation.rotateResourceSecret': ['configure', { id: '$resource' }],
  'Mutation.deleteResource': ['configure', { id: '$resource' }],
  'Mutation.blockOutsideClient': ['write', { id: '$outsideClient' }],
  'Mutation.unblockOutsideClient': ['write', { id: '$outsideClient' }],
  'Mutation.endOutsideClientSessions': ['write', { id: '$outsideClient' }],
  'Mutation.deleteApplication': ['own', { id: '$application' }],
  'Mutation.createApiKey': ['own', { ...app, input: { name: 'Key', scopes: ['READ'] } }],
  'Mutation.deleteApiKey': ['own', { id: '$apiKey' }],
  'Mutation.inviteMember': ['own', { ...app, input: { role: 'OWNER' } }],
  'Mutation.cancelInvitation': ['own', { id: '$invitation' }],
  'Mutation.changeMemberRole': ['own', { id: '$member', role: 'OWNER' }],
  'Mutation.removeMember': ['own', { id: '$member' }],
  'Mutation.configureProvider': ['configure', { ...app, input: provider }],
  'Mutation.updateProvider': ['configure', { id: '$config', input: { displayName: 'Other' } }],
  'Mutation.deleteProvider': ['configure', { id: '$config' }],
  'Mutation.checkProvider': ['configure', { providerConfigId: '$google' }],
  'Mutation.createTestLoginUrl': ['configure', { providerConfigId: '$config' }],
  'Mutation.revokeConnection': ['write', { id: '$connection' }],
  'Mutation.unlinkConnection': ['write', { id: '$connection' }],
  'Mutation.issueProviderToken': ['provider_tokens', { connectionId: '$connection' }],
  'Mutation.updateUser': ['configure', { id: '$user', input: { name: '$slug' } }],
  'Mutation.importUsers': [
    'configure',
    {
      ...app,
      users: [{ externalId: '$slug', name: 'Ann', identities: [{ provider: 'google', subject: '$slug' }] }],
    },
  ],
  'Mutation.recheckUser': ['write', { id: '$user' }],
  'Mutation.disableUser': ['write', { id: '$user' }],
  'Mutation.enableUser': ['write', { id: '$user' }],
  'Mutation.deleteUser': ['write', { id: '$user' }],
  'Mutation.endSession': ['write', { id: '$session' }],
  'Mutation.endBrowserSession': ['write', { id: '$browserSession' }],
  'Mutation.endUserSessions': ['write', { userId: '$user' }],
  'Mutation.mergeUsers': ['configure', { sourceId: '$user', targetId: '$user' }],
  'Mutation.allowRelink': ['configure', { userId: '$user' }],
  'Mutation.releaseEmail': ['configure', { userId: '$user' }],
  'Mutation.createWebhook': [
    'configure',
    { ...app, input: { url: 'http://127.0.0.1:$closedPort', events: ['user.merged'] } },
  ],
  'Mutation.updateWebhook': ['configure', { id: '$webhook', input: { description: 'Other' } }],
  'Mutation.rotateWebhookSecret': ['configure', { id: '$webhook' }],
  'Mutation.deleteWebhook': ['configure', { id: '$webhook' }],
  'Mutation.redeliverWebhook': ['configure', { deliveryId: '$delivery' }],
  'Mutation.setLoginHook': [
    'configure',
    { ...app, input: { url: 'http://127.0.0.1:$closedPort', allowOnFailure: true } },
  ],
  'Mutation.rotateLoginHookSecret': ['configure', { applicationId: '$applicationWithHook' }],
  'Mutation.testLoginHook': ['configure', { applicationId: '$applicationWithHook' }],
  'Mutation.removeLoginHook': ['configure', { applicationId: '$applicationWithHook' }],
  'Subscription.events': ['read', { ...app }],
};

const A = '/applications/$application';

export const REST: Record<string, [Needs, Values?]> = {
  'GET /user': ['admin'],
  'GET /applications': ['list'],
  'POST /applications': ['create', { name: 'New' }],
  [`GET ${A}`]: ['read'],
  [`PUT ${A}`]: ['configure', { description: '$slug' }],
  [`DELETE ${A}`]: ['own'],
  [`GET ${A}/api-keys`]: ['own'],
  [`POST ${A}/api-keys`]: ['own', { name: 'Key', scopes: ['read'] }],
  [`DELETE ${A}/api-keys/$apiKey`]: ['own'],
  [`GET ${A}/providers/marketplace`]: ['read'],
  [`GET ${A}/providers/configured`]: ['read'],
  [`POST ${A}/providers/configure`]: [
    'configure',
    {
      provider_id: 'oidc',
      slug: '$slug',
      client_id: 'id',
      client_secret: 'a-secret',
      settings: provider.settings,
    },
  ],
  [`PUT ${A}/providers/$config`]: ['configure', { display_name: 'Other' }],
  [`DELETE ${A}/providers/$config`]: ['configure'],
  [`GET ${A}/providers/$config/test-login-url`]: ['configure'],
  [`GET ${A}/providers/$providerId/callback-url`]: ['read'],
  [`GET ${A}/connections`]: ['read'],
  [`POST ${A}/connections/$connection/revoke`]: ['write'],
};

export function fieldOf(name: string) {
  const [type, field] = name.split('.');
  return (schema.getType(type) as GraphQLObjectType).getFields()[field];
}

export function documentOf(name: string, applicationId: string) {
  const [type] = name.split('.');
  const field = fieldOf(name);
  const inParentheses = (parts: string[]) => (parts.length > 0 ? `(${parts.join(', ')})` : '');
  const variables = inParentheses(field.args.map((arg) => `$${arg.name}: ${arg.type}`));
  const selection =
    type === 'Mutation'
      ? '{ errors { code message } }'
      : isLeafType(getNamedType(field.type))
        ? ''
        : '{ __typename }';
  const call = `result: ${field.name}${inParentheses(field.args.map((arg) => `${arg.name}: $${arg.name}`))} ${selection}`;
  if (type === 'Application') return `query ${variables} { application(id: "${applicationId}") { ${call} } }`;
  return `${type.toLowerCase()} ${variables} { ${call} }`;
}

/** Makes the objects that "$name" stands for, in `application`. */
export function objectMaker(postern: TestPostern, application: TestApplication, closedPort: number) {
  const { admin } = postern;
  const invite = () =>
    admin.mutate(
      `inviteMember(applicationId: "${application.id}", input: { role: VIEWER })`,
      'url invitation { id }',
    );
  const passwordOf = (caller: DashboardClient) =>
    caller === admin ? 'a long enough password' : 'another long password';
  const removeFactor = async (caller: DashboardClient) =>
    postern.sql(`delete from totp_factors where admin_id = '${(await caller.data('GET', '/user')).id}'`);
  async function newResource() {
    await postern.sql(`update resources set deleted_at = now() where application_id = '${application.id}'`);
    return addResource(application, { providers: [] });
  }
  const makers: Record<string, (caller: DashboardClient) => unknown> = {
    application: () => application.id,
    async applicationWithHook() {
      const input = `{ url: "http://127.0.0.1:${closedPort}", allowOnFailure: true }`;
      await admin.mutate(`setLoginHook(applicationId: "${application.id}", input: ${input})`);
      return application.id;
    },
    applicationNodeId: async () => (await application.read('nodeId')).nodeId,
    closedPort: () => closedPort,
    providerId: () => 'google',
    slug: () => randomUUID(),
    password: passwordOf,
    async setupCode(caller) {
      await removeFactor(caller);
      return codeOf(
        postern,
        (await prove(caller, 'startTotpSetup', passwordOf(caller), '', 'secret')).secret,
      );
    },
    async recoveryCode(caller) {
      await removeFactor(caller);
      return (await enrol(postern, caller, passwordOf(caller))).recoveryCodes[0];
    },
    google: async () => (await application.config('google')).id,
    config: async () =>
      (
        await application.configure('oidc', {
          slug: randomUUID(),
          settings: { issuer: `http://127.0.0.1:${closedPort}` },
        })
      ).id,
    async client() {
      await postern.sql(
        `delete from clients where application_id = '${application.id}' and outside_id is null and id <> application_id`,
      );
      return (await application.addClient()).clientId;
    },
    resource: async () => (await newResource()).id,
    async outsideClient() {
      const agent = await Agent.register(await newResource());
      await agent.login();
      return (await postern.sql(`select id from clients where outside_id = '${agent.clientId}'`))[0].id;
    },
    user: async () => (await application.login()).userId,
    session: async () => (await application.login()).sessionId,
    async browserSession() {
      await admin.data('PUT', application.path, { single_sign_on: true });
      const { sessionId } = await application.login();
      return (await admin.query(`{ session(id: "${sessionId}") { browserSession { id } } }`)).browserSession
        .id;
    },
    async connection() {
      const who = person();
      await application.login(who);
      return (
        await application.connectionsOf((await application.login(who, { provider: 'github' })).userId)
      )[0].id;
    },
    apiKey: async () =>
      (await admin.data('POST', `${application.path}/api-keys`, { name: 'Key', scopes: 'read' })).id,
    invitation: async () => (await invite()).invitation.id,
    invitationToken: async () => (await invite()).url.split('=')[1],
    async member() {
      await application.memberClient('VIEWER');
      return (await application.read('members { id }')).members.at(-1).id;
    },
    async webhook() {
      await postern.sql(`delete from webhooks where application_id = '${application.id}'`);
      const input = `{ url: "http://127.0.0.1:${closedPort}", events: ["webhook.created"] }`;
      return (
        await admin.mutate(
          `createWebhook(applicationId: "${application.id}", input: ${input})`,
          'webhook { id }',
        )
      ).webhook.id;
    },
    async delivery(caller) {
      const { webhook } = await application.read(
        `webhook(id: "${await makers.webhook(caller)}") { deliveries { nodes { id } } }`,
      );
      return webhook.deliveries.nodes[0].id;
    },
  };
  return async function fill<Template>(template: Template, caller = admin): Promise<Template> {
    let filled = '';
    for (const [index, part] of JSON.stringify(template)
      .split(/\$(\w+)/)
      .entries()) {
      filled += index % 2 === 0 ? part : await makers[part](caller);
    }
    return JSON.parse(filled);
  };
}
