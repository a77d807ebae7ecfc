// The request that Postern sends to a login hook, and the answers that it understands.
import { z } from 'zod';
import { MAX_MESSAGE_LENGTH } from '../../domain/login-hook/answer.js';
import type { HookQuestion } from '../../domain/login-hook/call.js';
import { dataSchema, extensible, SIGNATURE_HEADERS } from './events.js';
import { emptyAnswer, jsonAnswer, jsonBody, parameters } from './operation.js';
import { MOMENT, object, text, UUID } from './schemas.js';

const PROFILE = { email: z.string().nullable(), email_verified: z.boolean(), name: z.string().nullable() };

export const hookQuestion = z.strictObject({
  application_id: z.guid(),
  client_id: z.string().describe('The client ID. A third-party client’s ID may be a URL.'),
  ip_address: z.string().nullable().describe('The IP address that the login came from.'),
  intent: z
    .enum(['login', 'link', 'account', 'test'])
    .describe(
      'The purpose of the login. `link` adds the identity to a signed-in user. `account` signs the ' +
        'user in to the account page only. `test` is a test request from `testLoginHook`.',
    ),
  single_sign_on: z
    .boolean()
    .describe(
      'Whether this is a single sign-on login, which uses the browser session and does not redirect to the provider.',
    ),
  user: z
    .object({
      id: z.guid(),
      ...PROFILE,
      username: z.string().nullable(),
      external_id: z.string().nullable(),
      claims: z.record(z.string(), z.unknown()).describe('The user’s custom claims.'),
    })
    .nullable()
    .describe('The user who would be signed in, as stored before this login. Null for a new user.'),
  identity: z
    .object({
      provider: z.string().describe('The provider configuration’s slug.'),
      subject: z.string().describe('The user’s ID at the provider.'),
      ...PROFILE,
      groups: z
        .array(z.string())
        .describe('The user’s groups at the provider, each in the form `slug:name`.'),
    })
    .describe(
      'The identity that the provider returned for this login. With ' +
        '`single_sign_on`, it is the identity that the provider returned most ' +
        'recently.',
    ),
}) satisfies z.ZodType<HookQuestion>;

const ALLOWS = object({
  claims: {
    type: 'object',
    additionalProperties: true,
    description:
      'Custom claims for this session. They override the application’s and the user’s custom claims.',
  },
});
const DENIES = object(
  { deny: { type: 'boolean', const: true } },
  { message: text(`A message to show to the user, of up to ${MAX_MESSAGE_LENGTH} characters.`) },
);

export const loginHook = {
  post: {
    operationId: 'decideOnLogin',
    summary: 'Allow or deny a login',
    description:
      'Postern sends this request to the application’s login hook, and signs it in ' +
      'the same way as a webhook request. Postern never retries it.',
    tags: ['Webhooks'],
    security: [],
    parameters: parameters('header', {
      'webhook-id': { ...UUID, description: 'The request’s ID.' },
      ...SIGNATURE_HEADERS,
    }),
    requestBody: jsonBody(
      extensible({
        id: UUID,
        type: { ...text(), const: 'login.requested' },
        created_at: MOMENT,
        data: dataSchema(hookQuestion),
      }),
    ),
    responses: {
      200: jsonAnswer('Allows the login and adds custom claims, or denies the login.', {
        oneOf: [ALLOWS, DENIES],
      }),
      204: emptyAnswer('Allows the login.'),
      default: { description: 'The login fails with `HOOK_FAILED`, unless `allowOnFailure` is set.' },
    },
  },
};
