import {
  emptyAnswer,
  group,
  jsonAnswer,
  jsonBody,
  parameters,
  type Operation,
  type Operations,
} from './operation.js';
import { problems, type ProblemStatus } from './problems.js';
import {
  ADDRESS,
  integer,
  listOf,
  MOMENT,
  named,
  object,
  oneOf,
  text,
  UUID,
  type Properties,
  type Schema,
} from './schemas.js';

const APPLICATIONS = '/api/dashboard/applications';
const APPLICATION = `${APPLICATIONS}/{applicationId}`;
const PROVIDERS = `${APPLICATION}/providers`;

const PATH_PARAMETERS: Properties = {
  applicationId: { ...UUID, description: 'The application’s ID.' },
  keyId: { ...UUID, description: 'The API key’s ID.' },
  configId: { ...UUID, description: 'The provider configuration’s ID.' },
  providerId: text('The ID of a provider in the catalog, such as `github`.'),
  connectionId: { ...UUID, description: 'The connection’s ID.' },
};

interface Route extends Pick<Operation, 'operationId' | 'summary' | 'description'> {
  query?: Properties;
  /** The name of the body's schema. */
  input?: string;
  /** Left out, the answer is 204. */
  answer?: Schema;
  status?: 201;
  /** Beyond those that follow from the method, the path and the input. */
  errors?: ProblemStatus[];
}

const data = (schema: Schema): Schema => object({ data: schema });

function toOperation(route: string, details: Route): Operation {
  const { query, input, answer, status = 200, errors = [], ...words } = details;
  const inPath = Object.entries(PATH_PARAMETERS).filter(([name]) => route.includes(`{${name}}`));
  const isUnsafe = !route.startsWith('get ');
  const statuses: ProblemStatus[] = [400, 401, 403, ...errors];
  if (inPath.length > 0) statuses.push(404);
  if (isUnsafe) statuses.push(419);
  if (input) statuses.push(413);
  if (input ?? query) statuses.push(422);
  return {
    ...words,
    security: [{ apiKey: [] }, { cookie: [], ...(isUnsafe && { csrfToken: [] }) }],
    parameters: [...parameters('path', Object.fromEntries(inPath)), ...parameters('query', {}, query)],
    requestBody: input ? jsonBody(named(input)) : undefined,
    responses: {
      ...(answer ? { [status]: jsonAnswer('Done.', answer) } : { 204: emptyAnswer('Done.') }),
      ...problems(...statuses),
    },
  };
}

function tagged(tag: string, routes: Record<string, Route>): Operations {
  const operations = Object.entries(routes).map(([route, it]) => [route, toOperation(route, it)] as const);
  return group({ tags: [tag] }, Object.fromEntries(operations));
}

export const restOperations: Operations = {
  ...tagged('Sign-in', {
    'get /api/dashboard/user': {
      operationId: 'getAdmin',
      summary: 'Get the signed-in admin',
      description: 'Returns 403 if the caller uses an API key.',
      answer: data(named('Admin')),
    },
  }),
  ...tagged('Applications', {
    [`get ${APPLICATIONS}`]: {
      operationId: 'listApplications',
      summary: 'List the caller’s applications',
      answer: data(listOf(named('Application'))),
    },
    [`post ${APPLICATIONS}`]: {
      operationId: 'createApplication',
      summary: 'Create an application',
      description:
        'The signed-in admin becomes the application’s owner. Returns 403 if the caller uses an API key.',
      input: 'CreateApplicationInput',
      status: 201,
      answer: data(named('SavedApplication')),
    },
    [`get ${APPLICATION}`]: {
      operationId: 'getApplication',
      summary: 'Get an application',
      answer: data(named('Application')),
    },
    [`put ${APPLICATION}`]: {
      operationId: 'updateApplication',
      summary: 'Update an application',
      input: 'UpdateApplicationInput',
      answer: data(named('SavedApplication')),
    },
    [`delete ${APPLICATION}`]: {
      operationId: 'deleteApplication',
      summary: 'Delete an application with all its users',
    },
  }),
  ...tagged('API keys', {
    [`get ${APPLICATION}/api-keys`]: {
      operationId: 'listApiKeys',
      summary: 'List API keys',
      answer: data(listOf(named('ApiKey'))),
    },
    [`post ${APPLICATION}/api-keys`]: {
      operationId: 'createApiKey',
      summary: 'Create an API key',
      input: 'CreateApiKeyInput',
      status: 201,
      answer: data(named('NewApiKey')),
    },
    [`delete ${APPLICATION}/api-keys/{keyId}`]: { operationId: 'deleteApiKey', summary: 'Delete an API key' },
  }),
  ...tagged('Providers', {
    [`get ${PROVIDERS}/marketplace`]: {
      operationId: 'listMarketplace',
      summary: 'List the providers that can be configured',
      query: { search: text('Returns only the providers that match this text.') },
      answer: data(listOf(named('MarketplaceEntry'))),
    },
    [`get ${PROVIDERS}/configured`]: {
      operationId: 'listProviderConfigs',
      summary: 'List provider configurations',
      answer: data(listOf(named('ProviderConfig'))),
    },
    [`post ${PROVIDERS}/configure`]: {
      operationId: 'configureProvider',
      summary: 'Configure a provider',
      input: 'ConfigureProviderInput',
      status: 201,
      answer: data(named('ProviderConfig')),
      errors: [409],
    },
    [`put ${PROVIDERS}/{configId}`]: {
      operationId: 'updateProvider',
      summary: 'Update a provider configuration',
      input: 'UpdateProviderInput',
      answer: data(named('ProviderConfig')),
    },
    [`delete ${PROVIDERS}/{configId}`]: {
      operationId: 'deleteProvider',
      summary: 'Delete a provider configuration',
      description:
        'Logins with this provider stop immediately, and its connections are revoked. Users are not deleted.',
    },
    [`get ${PROVIDERS}/{configId}/test-login-url`]: {
      operationId: 'createTestLoginUrl',
      summary: 'Get the URL of a test login',
      description:
        'A test login is a real login at the provider that ends with a report. It creates no user and stores no token.',
      answer: data(object({ url: ADDRESS, expires_at: MOMENT })),
    },
    [`get ${PROVIDERS}/{providerId}/callback-url`]: {
      operationId: 'getCallbackUrl',
      summary: 'Get the callback URL to register at a provider',
      query: {
        slug: text('The slug that the provider configuration will have. Defaults to the provider’s ID.'),
      },
      answer: data(object({ callback_url: ADDRESS })),
    },
  }),
  ...tagged('Connections', {
    [`get ${APPLICATION}/connections`]: {
      operationId: 'listConnections',
      summary: 'List connections, newest first',
      query: {
        status: oneOf(['active', 'failed', 'revoked'], 'Returns only the connections with this status.'),
        provider: text('Returns only the connections with this provider ID or slug.'),
        user_id: { ...UUID, description: 'Returns only the connections of this user.' },
        page: { ...integer('The page number.'), minimum: 1, default: 1 },
        per_page: {
          ...integer('The number of entries per page. Values above 100 are treated as 100.'),
          minimum: 1,
          default: 15,
        },
      },
      answer: named('ConnectionPage'),
    },
    [`post ${APPLICATION}/connections/{connectionId}/revoke`]: {
      operationId: 'revokeConnection',
      summary: 'Revoke a connection',
      description:
        'Postern erases the connection’s provider tokens, ends its sessions, and asks the ' +
        'provider to revoke the tokens. It is safe to repeat this request.',
      answer: data(named('Connection')),
    },
  }),
};
