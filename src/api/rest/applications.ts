import { Problem } from '../../platform/errors/problem.js';
import { APPLICATION, found, succeeded, type RestRoute } from './route.js';
import * as Operation from './generated/graphql.js';

const READ_ONLY = ['role', 'client_secret', 'account_url'];

function withSecret({ application, clientSecret }: Operation.CreateApplicationMutation['payload']): object {
  return { ...application, ...(clientSecret && { clientSecret }) };
}

function presentKey(apiKey: Operation.ApiKeyFieldsFragment | null | undefined): object {
  return { ...apiKey, scopes: apiKey?.scopes.map((scope) => scope.toLowerCase()) };
}

export const applicationRoutes: RestRoute[] = [
  {
    method: 'get',
    path: '/api/dashboard/user',
    async answer({ run }) {
      const { viewer } = await run(Operation.ViewerDocument, {});
      if (!viewer) throw new Problem('FORBIDDEN', 'This action requires a signed-in admin, not an API key.');
      return { data: viewer };
    },
  },
  {
    method: 'get',
    path: '/api/dashboard/applications',
    async answer({ run }) {
      const data = [];
      for (let after: string | null | undefined = undefined; ;) {
        const { applications }: Operation.ApplicationsQuery = await run(Operation.ApplicationsDocument, {
          after,
        });
        data.push(...applications.nodes);
        if (!applications.pageInfo.hasNextPage) return { data };
        after = applications.pageInfo.endCursor;
      }
    },
  },
  {
    method: 'post',
    path: '/api/dashboard/applications',
    status: 201,
    async answer({ run, input }) {
      const variables = { input: await input('CreateApplicationInput', READ_ONLY) };
      return { data: withSecret(succeeded(await run(Operation.CreateApplicationDocument, variables))) };
    },
  },
  {
    method: 'get',
    path: APPLICATION,
    async answer({ run, applicationId }) {
      return { data: found(await run(Operation.ApplicationDocument, { applicationId })) };
    },
  },
  {
    method: 'put',
    path: APPLICATION,
    async answer({ run, input, applicationId }) {
      const variables = { applicationId, input: await input('UpdateApplicationInput', READ_ONLY) };
      return { data: withSecret(succeeded(await run(Operation.UpdateApplicationDocument, variables))) };
    },
  },
  {
    method: 'delete',
    path: APPLICATION,
    async answer({ run, applicationId }) {
      succeeded(await run(Operation.DeleteApplicationDocument, { applicationId }));
    },
  },
  {
    method: 'get',
    path: `${APPLICATION}/api-keys`,
    async answer({ run, applicationId }) {
      return { data: found(await run(Operation.ApiKeysDocument, { applicationId })).apiKeys.map(presentKey) };
    },
  },
  {
    method: 'post',
    path: `${APPLICATION}/api-keys`,
    status: 201,
    async answer({ run, input, applicationId }) {
      const variables = {
        applicationId,
        input: await input('CreateApiKeyInput', ['key', 'prefix', 'last_used_at']),
      };
      const { apiKey, key } = succeeded(await run(Operation.CreateApiKeyDocument, variables));
      return { data: { ...presentKey(apiKey), key } };
    },
  },
  {
    method: 'delete',
    path: `${APPLICATION}/api-keys/:id`,
    async answer({ run, id }) {
      succeeded(await run(Operation.DeleteApiKeyDocument, { id }));
    },
  },
];
