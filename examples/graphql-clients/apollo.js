import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';
import { relayStylePagination } from '@apollo/client/utilities';
import { cookieFetch } from './cookie-fetch.js';

function createCache() {
  return new InMemoryCache({
    dataIdFromObject: ({ nodeId }) => (typeof nodeId === 'string' ? nodeId : undefined),
    possibleTypes: {
      Node: [
        'Admin',
        'ApiKey',
        'Application',
        'BrowserSession',
        'Client',
        'Connection',
        'Event',
        'Invitation',
        'LoginHook',
        'Member',
        'OutsideClient',
        'ProviderConfig',
        'Resource',
        'Session',
        'User',
        'Webhook',
        'WebhookDelivery',
      ],
    },
    typePolicies: {
      // List every argument that filters or sorts, so that Apollo caches each list separately.
      Application: { fields: { users: relayStylePagination(['search', 'disabled', 'orderBy']) } },
      User: { fields: { sessions: relayStylePagination() } },
    },
  });
}

/** @param {string} posternUrl @param {ApolloLink[]} [links] Links that run before each request. */
export function createApolloClient(posternUrl, links = []) {
  const http = new HttpLink({ uri: `${posternUrl}/graphql`, fetch: cookieFetch(posternUrl) });
  return new ApolloClient({ cache: createCache(), link: ApolloLink.from([...links, http]) });
}
