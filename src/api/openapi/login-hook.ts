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
  client_id: z.string().describe('The client’s id. An outside client’s may be a URL.'),
  ip_address: z.string().nullable().describe('The IP address that the login came from.'),
  intent: z
    .enum(['login', 'link', 'account', 'test'])
    .describe(
      '`link` adds the identity to a signed-in user. `account` opens only the account page. `test` comes from `testLoginHook`.',
    ),
  single_sign_on: z
    .boolean()
    .describe('Whether a browser session signs the user in, with no trip to the provider.'),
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
      subject: z.string().describe('The person’s id at the provider.'),
      ...PROFILE,
      groups: z.array(z.string()).describe('Their groups there, each as `slug:name`.'),
    })
    .describe('What the provider has just said, or with `single_sign_on`, what it last said.'),
}) satisfies z.ZodType<HookQuestion>;

const ALLOWS = object({
  claims: {
    type: 'object',
    additionalProperties: true,
    description: 'Custom claims for this session, which override all others.',
  },
});
const DENIES = object(
  { deny: { type: 'boolean', const: true } },
  { message: text(`Shown to the user, up to ${MAX_MESSAGE_LENGTH} characters.`) },
);

export const loginHook = {
  post: {
    operationId: 'decideOnLogin',
    summary: 'Allow or refuse a login',
    description: 'Sent to the application’s login hook, and signed like a webhook. It is never retried.',
    tags: ['Webhooks'],
    security: [],
    parameters: parameters('header', {
      'webhook-id': { ...UUID, description: 'The request’s id.' },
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
      200: jsonAnswer('Allows the login and adds claims, or refuses it.', { oneOf: [ALLOWS, DENIES] }),
      204: emptyAnswer('Allows the login.'),
      default: { description: 'The login fails with `HOOK_FAILED`, unless `allowOnFailure` is set.' },
    },
  },
};
