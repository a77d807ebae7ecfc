import type { Settings } from '../../platform/settings/settings.js';
import { group, jsonAnswer, parameters, type Operations } from './operation.js';
import { problems } from './problems.js';
import { ANY_OBJECT, object, oneOf, text } from './schemas.js';

export function serviceOperations({ apiUrl, gateUrl }: Settings): Operations {
  const servers = [
    { url: apiUrl, description: 'The API' },
    { url: gateUrl, description: 'The gate' },
  ];
  return group(
    { tags: ['Service'], security: [] },
    {
      'get /healthz': {
        operationId: 'getHealth',
        summary: 'Check that the process is running (liveness)',
        servers,
        responses: { 200: jsonAnswer('The process is running.', object({ status: oneOf(['ok']) })) },
      },
      'get /readyz': {
        operationId: 'getReadiness',
        summary: 'Check that the API can reach the database, or that the gate can reach the API (readiness)',
        servers,
        responses: {
          200: jsonAnswer('The service is ready.', object({ status: oneOf(['ready']) })),
          ...problems(),
        },
      },
      'get /logos/{providerId}.svg': {
        operationId: 'getLogo',
        summary: 'Get a provider’s logo',
        parameters: parameters('path', { providerId: text('The ID of a provider in the catalog.') }),
        responses: {
          200: { description: 'The logo.', content: { 'image/svg+xml': { schema: text() } } },
          ...problems(400, 404),
        },
      },
      'get /openapi.json': {
        operationId: 'getOpenApiDocument',
        summary: 'Get this OpenAPI document',
        responses: { 200: jsonAnswer('OpenAPI 3.1.', ANY_OBJECT), ...problems() },
      },
    },
  );
}
