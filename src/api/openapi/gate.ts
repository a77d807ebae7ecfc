import { MAX_BYTES } from '../../domain/login/requests/authorize-request.js';
import { DEFAULT_SCOPE } from '../../domain/tokens/requests/scopes.js';
import { emptyAnswer, formOrJsonBody, group, parameters, RETRY_AFTER, type Operations } from './operation.js';
import { ADDRESS, integer, object, oneOf, text, UUID, type Properties } from './schemas.js';

const CLIENT = {
  client_id: text(
    'The client ID. The default client’s ID is the same as the application ID. A third-party client’s ID may be a URL.',
  ),
  redirect_uri: { ...text('One of the client’s registered redirect URIs.'), maxLength: 2048 },
};

const LANGUAGE = { ui_locales: text('Language tags for the hosted pages, in order of preference.') };

const AUTHORIZE_OPTIONS = {
  response_type: oneOf(['code'], 'Postern supports only the authorization code flow at this endpoint.'),
  response_mode: oneOf(
    ['query', 'form_post'],
    'With `form_post`, Postern returns a page that automatically posts the authorization response to the redirect URI.',
  ),
  scope: {
    ...text(
      'The requested scopes. Postern ignores unknown scopes, and grants the default scopes ' +
        'if none remain. The `account` scope gives access to /graphql/account.',
    ),
    default: DEFAULT_SCOPE,
  },
  resource: text('The URL of the resource that the access tokens are for. Required for third-party clients.'),
  state: {
    ...text(
      'Postern returns this value unchanged. Like the other length limits, its limit is measured in UTF-8 bytes.',
    ),
    maxLength: 4096,
  },
  nonce: { ...text('Postern copies this value into the `nonce` claim of the ID token.'), maxLength: 4096 },
  code_challenge: { ...text('The PKCE code challenge.'), pattern: '^[A-Za-z0-9_-]{43}$' },
  code_challenge_method: oneOf(['S256'], 'Required if `code_challenge` is sent.'),
  provider: text(
    'The slug of the provider configuration to sign in with. If it is omitted, the user chooses a provider.',
  ),
  provider_scope: {
    ...text(
      'Additional scopes to request from the provider. They must be listed in the provider configuration’s `optional_scopes`.',
    ),
    maxLength: MAX_BYTES.provider_scope,
  },
  login_hint: {
    ...text(
      'Postern forwards this hint to providers that support it. If it is an email address whose ' +
        'domain is in a provider’s `emailDomains`, Postern skips the provider selection page.',
    ),
    maxLength: MAX_BYTES.login_hint,
  },
  id_token_hint: text(
    'An ID token that was issued to this client earlier. Only the user that it identifies may sign in.',
  ),
  prompt: text(
    '`none` signs the user in without showing a page, and requires single sign-on. Other values ' +
      'skip single sign-on, and Postern forwards them to providers that support them.',
  ),
  max_age: {
    ...integer('The maximum time since the user last signed in at the provider, in seconds.'),
    minimum: 0,
  },
  acr_values: {
    ...text(
      'Postern forwards these values to providers that support them. It does not verify that the provider satisfied them.',
    ),
    maxLength: MAX_BYTES.acr_values,
  },
  ui_locales: {
    ...text(
      'Language tags for the hosted pages, in order of preference. Postern also forwards them to providers that support them.',
    ),
    maxLength: MAX_BYTES.ui_locales,
  },
  intent: oneOf(
    ['login', 'link'],
    'With `link`, Postern returns an authorization code for account linking, which you send to /oauth/link. `link` requires PKCE.',
  ),
};

const LOGOUT_OPTIONS = {
  id_token_hint: text(
    'An ID token, which may be expired. Postern ends the token’s session. With ' +
      'single sign-on, it also ends the browser session of the token’s user.',
  ),
  client_id: text(
    'Required to redirect back to the client if no `id_token_hint` is sent. If both ' +
      'are sent, it must be the client that the ID token was issued to.',
  ),
  post_logout_redirect_uri: text('One of the client’s `postLogoutRedirectUris`.'),
  state: AUTHORIZE_OPTIONS.state,
  ...LANGUAGE,
};

const SLUG = { slug: text('The provider configuration’s slug.') };
const CALLBACK = parameters('path', {
  ...SLUG,
  applicationId: { ...UUID, description: 'The application’s ID.' },
});
const STATE = { state: text('Identifies the login attempt.') };
const OUTCOME = {
  code: text('The authorization code from the provider.'),
  error: text('The error code from the provider.'),
};

export function page(description: string, headers?: Properties): object {
  return { ...emptyAnswer(description, headers), content: { 'text/html': { schema: text() } } };
}

export function redirect(description: string): object {
  return emptyAnswer(description, { Location: ADDRESS });
}

const TO_APPLICATION =
  'the client’s `redirect_uri`. The redirect to the client includes `state` and `iss`. ' +
  'On success, it also includes `code`. On failure, it includes `error` and ' +
  '`error_description`, and may include `error_code` and `required_provider`';
const ONWARD = redirect(`Redirects to the provider, or to ${TO_APPLICATION}.`);

export const OR_RESULT =
  'If the result is a page, Postern redirects a browser to /oauth/pages/result, which shows the page.';
const ONWARD_OR_RESULT = redirect(`Redirects to the provider, or to ${TO_APPLICATION}. ${OR_RESULT}`);

const OR_FORM =
  '. With `response_mode=form_post`, it can also be a page that posts the authorization response to the client.';

export const FAILURES = {
  400: page(
    'An error page that explains the cause. Postern shows it when there is no trusted redirect ' +
      'URI to send the error to. If the application is known, the page links back to it.',
  ),
  403: page(
    'The request is a browser prefetch, prerender or preview. Postern did not process it, so the link still works.',
  ),
  500: page('An internal error occurred in Postern.'),
  503: { description: 'The API is unavailable, or the gate is overloaded.' },
};
export const TOO_LARGE = { 413: page('The request body is larger than 64 KiB.') };
const STARTS = {
  ...FAILURES,
  200: page(`The provider selection page, or the consent page for a third-party client${OR_FORM}`),
  429: page('Too many logins from this IP address.', RETRY_AFTER),
};

const SIGNS_OUT = {
  ...FAILURES,
  200: page(
    'A page that asks the user to confirm signing out, or a final page if ' +
      'the request had no registered `post_logout_redirect_uri`.',
  ),
  400: page('The `id_token_hint` or another parameter is invalid. No session was ended.'),
  429: page('Too many sign-outs from this IP address.', RETRY_AFTER),
};
const AFTER_LOGOUT = 'Redirects to the `post_logout_redirect_uri`, with `state`.';

const TRAIL = {
  client_id: {
    ...UUID,
    description:
      'The client ID that the hosted page supplied. It selects the branding and the return link of an error page.',
  },
  flow: oneOf(['login', 'device', 'account', 'other'], 'The type of flow, as supplied by the hosted page.'),
};
export const PAGE_OPTIONS = { ...TRAIL, ...LANGUAGE };

const DECISION = {
  decision: oneOf(['allow', 'deny']),
  form_token: text('A CSRF token that ties the form to the browser.'),
};
export const FOREIGN_FORM = { 403: page('The form was submitted from another site or another browser.') };
const USER_CODE = {
  user_code: text('The user code that the device shows. Letter case, spaces and dashes are ignored.'),
};
const TRIES_CODE = {
  400: page('No pending device authorization request has this user code.'),
  429: page('Too many wrong user codes or logins from this IP address.', RETRY_AFTER),
  500: FAILURES[500],
  503: FAILURES[503],
};

const CONTINUES = {
  summary: 'Continue a login by redirecting to the provider',
  parameters: [...parameters('path', SLUG), ...parameters('query', STATE, PAGE_OPTIONS)],
  responses: {
    ...FAILURES,
    200: page(`The report of a test login that could not start${OR_FORM}`),
    302: ONWARD_OR_RESULT,
  },
};

export function gateOperations(gateUrl: string): Operations {
  return group(
    { tags: ['Gate'], security: [], servers: [{ url: gateUrl, description: 'The gate' }] },
    {
      'get /oauth/authorize': {
        operationId: 'authorize',
        summary: 'Start a login (authorization endpoint)',
        parameters: parameters('query', CLIENT, AUTHORIZE_OPTIONS),
        responses: { ...STARTS, 302: ONWARD },
      },
      'post /oauth/authorize': {
        operationId: 'authorizeByForm',
        summary: 'Start a login with a form post',
        requestBody: formOrJsonBody(object(CLIENT, AUTHORIZE_OPTIONS)),
        responses: { ...STARTS, ...TOO_LARGE, 303: ONWARD_OR_RESULT },
      },
      'post /oauth/consent': {
        operationId: 'decideOnOutsideClient',
        summary: 'Allow or deny a third-party client (used only by the consent page)',
        requestBody: formOrJsonBody(
          object(
            { request: text('The authorization request, from the form’s hidden field.'), ...DECISION },
            PAGE_OPTIONS,
          ),
        ),
        responses: { ...STARTS, ...TOO_LARGE, ...FOREIGN_FORM, 303: ONWARD_OR_RESULT },
      },
      'post /oauth/pages/email': {
        operationId: 'chooseByEmail',
        summary: 'Choose a provider by email domain (used only by the provider selection page)',
        requestBody: formOrJsonBody(
          object({ email: text('The email address that the user entered.'), ...STATE }, PAGE_OPTIONS),
        ),
        responses: {
          ...STARTS,
          ...TOO_LARGE,
          200: page(
            `The provider selection page again, because no provider is configured for this email domain${OR_FORM}`,
          ),
          303: ONWARD_OR_RESULT,
        },
      },
      'get /device': {
        operationId: 'enterUserCode',
        summary: 'Show the device flow page, where the user enters or confirms a user code',
        parameters: parameters('query', {}, { ...USER_CODE, ...LANGUAGE }),
        responses: {
          ...TRIES_CODE,
          200: page(
            'A form that asks for the user code, or a confirmation page with Allow and Deny buttons.',
          ),
        },
      },
      'post /device': {
        operationId: 'decideOnDevice',
        summary: 'Allow or deny a device (used only by the device flow page)',
        requestBody: formOrJsonBody(object({ ...USER_CODE, ...DECISION }, PAGE_OPTIONS)),
        responses: {
          ...TRIES_CODE,
          ...TOO_LARGE,
          200: page('The provider selection page, or a final page that shows the result.'),
          303: redirect(OR_RESULT),
          ...FOREIGN_FORM,
        },
      },
      'get /logout': {
        operationId: 'endSession',
        summary: 'Sign a user out (RP-Initiated Logout)',
        parameters: parameters('query', {}, LOGOUT_OPTIONS),
        responses: { ...SIGNS_OUT, 302: redirect(AFTER_LOGOUT) },
      },
      'post /logout': {
        operationId: 'endSessionByForm',
        summary: 'Sign a user out with a form post',
        requestBody: formOrJsonBody(object({}, LOGOUT_OPTIONS)),
        responses: { ...SIGNS_OUT, ...TOO_LARGE, 303: redirect(`${AFTER_LOGOUT} ${OR_RESULT}`) },
      },
      'post /oauth/pages/logout': {
        operationId: 'decideOnLogout',
        summary: 'Confirm or cancel signing out (used only by the sign-out page)',
        requestBody: formOrJsonBody(
          object(
            { request: text('The logout request, from the form’s hidden field.'), ...DECISION },
            PAGE_OPTIONS,
          ),
        ),
        responses: {
          ...SIGNS_OUT,
          ...TOO_LARGE,
          ...FOREIGN_FORM,
          303: redirect(`${AFTER_LOGOUT} ${OR_RESULT}`),
        },
      },
      'get /oauth/pages/result': {
        operationId: 'showResult',
        summary: 'Show the result of a form post or a callback',
        description:
          'Postern redirects a form post or callback here if its Accept header includes ' +
          '`text/html`, so that the browser’s Back and Reload buttons do not repeat the ' +
          'request. The page has the HTTP status that a non-browser client would have received ' +
          'directly. The URL works for one day, and only in the same browser.',
        parameters: parameters('query', { page: text('The encrypted content of the page.') }, PAGE_OPTIONS),
        responses: {
          ...FAILURES,
          200: page(
            'The provider selection page, a consent page, the report of a test login, or a final page that shows the result.',
          ),
          400: page('The result is an error, or the URL has expired or belongs to another browser.'),
          403: page('The form was rejected, or the request is a browser prefetch, prerender or preview.'),
          404: page('The form was posted to an unknown URL.'),
          413: page('The form was too large.'),
          429: page('The form post exceeded a rate limit.'),
        },
      },
      'get /oauth/{slug}': {
        operationId: 'continueLogin',
        description:
          'The buttons on the provider selection page link to this endpoint, and so do test logins.',
        ...CONTINUES,
      },
      'get /oauth/{slug}/continue': {
        operationId: 'continueLoginPastApi',
        description:
          'Replaces /oauth/{slug} when the gate and the API share a single origin ' +
          'and the slug matches one of the API’s paths, such as `link`.',
        ...CONTINUES,
      },
      'get /oauth/{slug}/callback/{applicationId}': {
        operationId: 'providerCallback',
        summary: 'Receive the provider’s callback',
        parameters: [...CALLBACK, ...parameters('query', STATE, OUTCOME)],
        responses: {
          ...FAILURES,
          200: page(`The report of a test login, or the final page of a device flow login${OR_FORM}`),
          302: redirect(`Redirects to ${TO_APPLICATION}. ${OR_RESULT}`),
        },
      },
      'post /oauth/{slug}/callback/{applicationId}': {
        operationId: 'providerCallbackByForm',
        summary: 'Receive the provider’s callback as a form post',
        parameters: CALLBACK,
        requestBody: formOrJsonBody({ ...object(STATE, OUTCOME), additionalProperties: true }),
        responses: {
          ...FAILURES,
          ...TOO_LARGE,
          303: redirect('Redirects to the same URL, with the form fields as query parameters.'),
        },
      },
    },
  );
}
