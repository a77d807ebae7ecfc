import * as Query from '../rest/generated/graphql.js';
import { inputSchema, resultSchema } from './from-graphql.js';
import {
  ADDRESS,
  integer,
  listOf,
  named,
  object,
  orNull,
  text,
  withOptional,
  type Properties,
} from './schemas.js';

const application = resultSchema(Query.ApplicationDocument, 'application');
const apiKey = resultSchema(Query.ApiKeysDocument, 'application.apiKeys');

export const restSchemas: Properties = {
  Admin: resultSchema(Query.ViewerDocument, 'viewer'),
  Application: application,
  SavedApplication: withOptional(application, {
    client_secret: text(
      'The default client’s secret. It is returned only once, when the client becomes confidential.',
    ),
  }),
  ApiKey: apiKey,
  NewApiKey: object({
    ...apiKey.properties,
    key: text('The value of the API key. It is returned only once.'),
  }),
  MarketplaceEntry: resultSchema(Query.MarketplaceDocument, 'application.marketplace'),
  ProviderConfig: resultSchema(Query.ProviderConfigsDocument, 'application.providerConfigs'),
  Connection: resultSchema(Query.ConnectionsDocument, 'application.connections.nodes'),
  ConnectionPage: object({
    data: listOf(named('Connection')),
    links: object({ first: ADDRESS, last: ADDRESS, prev: orNull(ADDRESS), next: orNull(ADDRESS) }),
    meta: object({
      current_page: integer(),
      last_page: integer(),
      per_page: integer(),
      total: integer(),
      from: orNull(integer('The position of the first entry on this page, counting from 1.')),
      to: orNull(integer('The position of the last entry on this page.')),
      path: ADDRESS,
    }),
  }),
  CreateApplicationInput: inputSchema('CreateApplicationInput'),
  UpdateApplicationInput: inputSchema('UpdateApplicationInput'),
  CreateApiKeyInput: inputSchema('CreateApiKeyInput'),
  ConfigureProviderInput: inputSchema('ConfigureProviderInput'),
  UpdateProviderInput: inputSchema('UpdateProviderInput'),
};
