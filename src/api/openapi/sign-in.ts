import { CSRF_HEADER } from '../sign-in/cookies.js';
import { emptyAnswer, group, jsonAnswer, jsonBody } from './operation.js';
import { problems } from './problems.js';
import { named, object, orNull, text } from './schemas.js';

const COOKIES = {
  'Set-Cookie': text('Sets the session cookie and the XSRF-TOKEN cookie.'),
  [CSRF_HEADER]: text('The value of XSRF-TOKEN, for frontends that cannot read that cookie.'),
};

export const signInOperations = group(
  { tags: ['Sign-in'], security: [{ cookie: [], csrfToken: [] }] },
  {
    'get /sanctum/csrf-cookie': {
      operationId: 'getCsrfCookie',
      summary: 'Get the cookies that an admin needs to sign in',
      security: [],
      responses: { 204: emptyAnswer('The cookies are set.', COOKIES), ...problems() },
    },
    'post /api/dashboard/login': {
      operationId: 'signIn',
      summary: 'Sign an admin in',
      description:
        'Signing in replaces both cookies. If the admin uses two-factor authentication and sends the ' +
        'correct password without a `code`, Postern returns 401 with `TOTP_REQUIRED`.',
      requestBody: jsonBody(
        object(
          {
            email: { type: 'string', format: 'email' },
            password: { type: 'string', format: 'password' },
          },
          {
            code: orNull(
              text(
                'Required if the admin uses two-factor authentication. Send the 6-digit code from the authenticator app, or a recovery code.',
              ),
            ),
          },
        ),
      ),
      responses: {
        200: jsonAnswer('The admin is signed in.', object({ data: named('Admin') }), COOKIES),
        ...problems(400, 401, 413, 419, 422, 429),
      },
    },
    'post /api/dashboard/logout': {
      operationId: 'signOut',
      summary: 'Sign the admin out',
      responses: { 204: emptyAnswer('The admin is signed out.', COOKIES), ...problems(419) },
    },
  },
);
