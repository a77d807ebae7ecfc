import { readFileSync } from 'node:fs';
import { cookieName } from '../../platform/http/request.js';
import { packageFile } from '../../platform/package-file.js';
import type { Settings } from '../../platform/settings/settings.js';
import { CSRF_HEADER } from '../sign-in/cookies.js';
import { accountPageOperations } from './account-page.js';
import { eventSchemas, webhooks } from './events.js';
import { gateOperations } from './gate.js';
import { loginHook } from './login-hook.js';
import type { Operation, Operations } from './operation.js';
import { problemResponses, problemSchemas } from './problems.js';
import { protocolOperations } from './protocol.js';
import { protocolSchemas } from './protocol-schemas.js';
import { restOperations } from './rest.js';
import { restSchemas } from './rest-schemas.js';
import { serviceOperations } from './service.js';
import { signInOperations } from './sign-in.js';

const DESCRIPTION =
  'This document describes Postern’s REST, admin sign-in and OAuth endpoints, and its ' +
  'events. For the GraphQL APIs at /graphql and /graphql/account, use GraphQL ' +
  'introspection. The schemas list exactly the fields of this version. A later version ' +
  'may add fields. REST endpoints ignore read-only fields in a request body.';

function byPath(operations: Operations): Record<string, Record<string, Operation>> {
  const paths: Record<string, Record<string, Operation>> = {};
  for (const [route, operation] of Object.entries(operations)) {
    const [method = '', path = ''] = route.split(' ');
    paths[path] = { ...paths[path], [method]: operation };
  }
  return paths;
}

function securitySchemes({ apiUrl }: Settings): object {
  return {
    apiKey: {
      type: 'http',
      scheme: 'bearer',
      description:
        'An API key, which belongs to one application. The endpoints under ' +
        '/api/dashboard also accept the installation’s management key.',
    },
    cookie: {
      type: 'apiKey',
      in: 'cookie',
      name: cookieName('postern_session', apiUrl),
      description: 'An admin’s session cookie.',
    },
    csrfToken: {
      type: 'apiKey',
      in: 'header',
      name: CSRF_HEADER,
      description: 'The value of the XSRF-TOKEN cookie.',
    },
    accessToken: {
      type: 'http',
      scheme: 'bearer',
      bearerFormat: 'JWT',
      description: 'A user’s access token.',
    },
    clientSecret: {
      type: 'http',
      scheme: 'basic',
      description: 'The client ID and client secret of a confidential client.',
    },
  };
}

export function openApiDocument(settings: Settings): object {
  const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string };
  return {
    openapi: '3.1.0',
    info: {
      title: 'Postern',
      version,
      description: DESCRIPTION,
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: settings.apiUrl, description: 'The API' }],
    paths: byPath({
      ...gateOperations(settings.gateUrl),
      ...accountPageOperations(settings.gateUrl),
      ...protocolOperations(settings),
      ...signInOperations,
      ...restOperations,
      ...serviceOperations(settings),
    }),
    webhooks: { ...webhooks, loginHook },
    components: {
      schemas: { ...restSchemas, ...protocolSchemas, ...problemSchemas, ...eventSchemas() },
      responses: problemResponses,
      securitySchemes: securitySchemes(settings),
    },
  };
}
