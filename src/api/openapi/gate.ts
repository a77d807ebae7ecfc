import { MAX_BYTES } from '../../domain/login/requests/authorize-request.js';
import { DEFAULT_SCOPE } from '../../domain/tokens/requests/scopes.js';
import { emptyAnswer, formOrJsonBody, group, parameters, RETRY_AFTER, type Operations } from './operation.js';
import { ADDRESS, integer, object, oneOf, text, UUID, type Properties } from './schemas.js';

const CLIENT = {
  client_id: text(
    'The client’s id. The default client’s is the application’s. An outside client’s may be a URL.',
  ),
  redirect_uri: { ...text('One of the client’s redirect URIs.'), maxLength: 2048 },
};

const LANGUAGE = { ui_locales: text('Language tags for the pages, the preferred one first.') };

const AUTHORIZE_OPTIONS = {
  response_type: oneOf(['code'], 'The only flow.'),
  response_mode: oneOf(['query', 'form_post'], 'With `form_post`, the answer is a page that posts itself.'),
  scope: {
    ...text(
      'Unknown scopes are dropped. If none is left, the default is granted. `account` opens /graphql/account.',
    ),
    default: DEFAULT_SCOPE,
  },
  resource: text('The URL of the resource that the access tokens are for. An outside client must send it.'),
  state: {
    ...text('Comes back unchanged. The limit counts bytes of UTF-8, as all these limits do.'),
    maxLength: 4096,
  },
  nonce: { ...text('Goes into the ID token.'), maxLength: 4096 },
  code_challenge: { ...text('The PKCE challenge.'), pattern: '^[A-Za-z0-9_-]{43}$' },
  code_challenge_method: oneOf(['S256'], 'Needed beside `code_challenge`.'),
  provider: text('A configuration’s slug. Without it, the user chooses.'),
  provider_scope: {
    ...text('More scopes at the provider, from the configuration’s `optional_scopes`.'),
    maxLength: MAX_BYTES.provider_scope,
  },
  login_hint: {
    ...text('Passed to providers that take one. An email in a provider’s `emailDomains` skips the chooser.'),
    maxLength: MAX_BYTES.login_hint,
  },
  id_token_hint: text('An earlier ID token of this client. Only its user may sign in.'),
  prompt: text(
    '`none` shows no page, and needs single sign-on. Others skip single sign-on, and are passed to providers that take them.',
  ),
  max_age: { ...integer('How many seconds ago the user may have signed in at the provider.'), minimum: 0 },
  acr_values: {
    ...text('Passed to providers that take them. Postern does not check that they were met.'),
    maxLength: MAX_BYTES.acr_values,
  },
  ui_locales: {
    ...text('Language tags for the pages, the preferred one first. Also passed to providers that take them.'),
    maxLength: MAX_BYTES.ui_locales,
  },
  intent: oneOf(['login', 'link'], '`link` gives a code for /oauth/link, and needs PKCE.'),
};

const LOGOUT_OPTIONS = {
  id_token_hint: text(
    'An ID token, expired or not. Its session is ended, and with single sign-on the browser session of its user.',
  ),
  client_id: text('Needed to return without a hint. With one, it must be the hint’s client.'),
  post_logout_redirect_uri: text('One of the client’s `postLogoutRedirectUris`.'),
  state: AUTHORIZE_OPTIONS.state,
  ...LANGUAGE,
};

const SLUG = { slug: text('The configuration’s slug.') };
const CALLBACK = parameters('path', {
  ...SLUG,
  applicationId: { ...UUID, description: 'The application’s id.' },
});
const STATE = { state: text('Names the login attempt.') };
const OUTCOME = { code: text('The provider’s code.'), error: text('The provider’s refusal.') };

export function page(description: string, headers?: Properties): object {
  return { ...emptyAnswer(description, headers), content: { 'text/html': { schema: text() } } };
}

export function redirect(description: string): object {
  return emptyAnswer(description, { Location: ADDRESS });
}

const TO_APPLICATION =
  'the redirect_uri with `state`, `iss` and either `code`, or `error`, `error_description` and perhaps `error_code` and `required_provider`';
const ONWARD = redirect(`To the provider, or to ${TO_APPLICATION}.`);

export const OR_RESULT = 'A browser goes to /oauth/pages/result in place of getting a page.';
const ONWARD_OR_RESULT = redirect(`To the provider, or to ${TO_APPLICATION}. ${OR_RESULT}`);

const OR_FORM = ', or with `response_mode=form_post` a page that posts the answer.';

export const FAILURES = {
  400: page(
    'A page that names the cause, where no redirect can be trusted. It links back to a known application.',
  ),
  403: page('The request is a prefetch, a prerender or a preview. Nothing was spent.'),
  500: page('A fault in Postern.'),
  503: { description: 'The API is away, or the gate is full.' },
};
export const TOO_LARGE = { 413: page('The body is larger than 64 KiB.') };
const STARTS = {
  ...FAILURES,
  200: page(`The chooser, an outside client’s consent page${OR_FORM}`),
  429: page('Too many logins from this IP address.', RETRY_AFTER),
};

const SIGNS_OUT = {
  ...FAILURES,
  200: page(
    'A question whether to sign out, or a last page if no registered post_logout_redirect_uri was sent.',
  ),
  400: page('The hint or another parameter is not valid. No session was ended.'),
  429: page('Too many sign-outs from this IP address.', RETRY_AFTER),
};
const AFTER_LOGOUT = 'To the post_logout_redirect_uri, with `state`.';

const TRAIL = {
  client_id: {
    ...UUID,
    description: 'As the page has it. It picks the brand and the link of an error page.',
  },
  flow: oneOf(['login', 'device', 'account', 'other'], 'As the page has it.'),
};
export const PAGE_OPTIONS = { ...TRAIL, ...LANGUAGE };

const DECISION = { decision: oneOf(['allow', 'deny']), form_token: text('Ties the form to the browser.') };
export const FOREIGN_FORM = { 403: page('The form came from another site or browser.') };
const USER_CODE = { user_code: text('In any case, with or without spaces and dashes.') };
const TRIES_CODE = {
  400: page('No device waits under this code.'),
  429: page('Too many wrong codes or logins from this IP address.', RETRY_AFTER),
  500: FAILURES[500],
  503: FAILURES[503],
};

const CONTINUES = {
  summary: 'Continue a prepared login at a provider',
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
        summary: 'Start a login',
        parameters: parameters('query', CLIENT, AUTHORIZE_OPTIONS),
        responses: { ...STARTS, 302: ONWARD },
      },
      'post /oauth/authorize': {
        operationId: 'authorizeByForm',
        summary: 'Start a login from a form',
        requestBody: formOrJsonBody(object(CLIENT, AUTHORIZE_OPTIONS)),
        responses: { ...STARTS, ...TOO_LARGE, 303: ONWARD_OR_RESULT },
      },
      'post /oauth/consent': {
        operationId: 'decideOnOutsideClient',
        summary: 'Allow or deny an outside client, from the consent page alone',
        requestBody: formOrJsonBody(
          object({ request: text('As the page has it.'), ...DECISION }, PAGE_OPTIONS),
        ),
        responses: { ...STARTS, ...TOO_LARGE, ...FOREIGN_FORM, 303: ONWARD_OR_RESULT },
      },
      'post /oauth/pages/email': {
        operationId: 'chooseByEmail',
        summary: 'Continue at the provider of an email’s domain, from the chooser alone',
        requestBody: formOrJsonBody(object({ email: text('What the user typed.'), ...STATE }, PAGE_OPTIONS)),
        responses: {
          ...STARTS,
          ...TOO_LARGE,
          200: page(`The chooser again, since no provider has this domain${OR_FORM}`),
          303: ONWARD_OR_RESULT,
        },
      },
      'get /device': {
        operationId: 'enterUserCode',
        summary: 'Ask for a device’s code, or show the request that it names',
        parameters: parameters('query', {}, { ...USER_CODE, ...LANGUAGE }),
        responses: { ...TRIES_CODE, 200: page('The form for the code, or the buttons Allow and Deny.') },
      },
      'post /device': {
        operationId: 'decideOnDevice',
        summary: 'Allow or deny a device, from that page alone',
        requestBody: formOrJsonBody(object({ ...USER_CODE, ...DECISION }, PAGE_OPTIONS)),
        responses: {
          ...TRIES_CODE,
          ...TOO_LARGE,
          200: page('The chooser, or a last page.'),
          303: redirect(OR_RESULT),
          ...FOREIGN_FORM,
        },
      },
      'get /logout': {
        operationId: 'endSession',
        summary: 'Sign a user out',
        parameters: parameters('query', {}, LOGOUT_OPTIONS),
        responses: { ...SIGNS_OUT, 302: redirect(AFTER_LOGOUT) },
      },
      'post /logout': {
        operationId: 'endSessionByForm',
        summary: 'Sign a user out from a form',
        requestBody: formOrJsonBody(object({}, LOGOUT_OPTIONS)),
        responses: { ...SIGNS_OUT, ...TOO_LARGE, 303: redirect(`${AFTER_LOGOUT} ${OR_RESULT}`) },
      },
      'post /oauth/pages/logout': {
        operationId: 'decideOnLogout',
        summary: 'Sign out or stay signed in, from the page that asks',
        requestBody: formOrJsonBody(
          object({ request: text('As the page has it.'), ...DECISION }, PAGE_OPTIONS),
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
          'A request whose Accept header has `text/html` is sent here, so that Back and Reload do not repeat it. ' +
          'The page has the status that a program gets at once. It opens for a day, and only in that browser.',
        parameters: parameters('query', { page: text('The page’s content, encrypted.') }, PAGE_OPTIONS),
        responses: {
          ...FAILURES,
          200: page('The chooser, a consent page, the report of a test login or a last page.'),
          400: page('The result is an error, or it is too old or another browser’s.'),
          403: page('The form was not accepted, or the request is a prefetch, a prerender or a preview.'),
          404: page('The form was posted to an unknown URL.'),
          413: page('The form was too large.'),
          429: page('The form was over a rate limit.'),
        },
      },
      'get /oauth/{slug}': {
        operationId: 'continueLogin',
        description: 'The chooser’s buttons and test logins lead here.',
        ...CONTINUES,
      },
      'get /oauth/{slug}/continue': {
        operationId: 'continueLoginPastApi',
        description: 'On one origin, for a slug that is also one of the API’s paths, such as `link`.',
        ...CONTINUES,
      },
      'get /oauth/{slug}/callback/{applicationId}': {
        operationId: 'providerCallback',
        summary: 'Where the provider sends the user back',
        parameters: [...CALLBACK, ...parameters('query', STATE, OUTCOME)],
        responses: {
          ...FAILURES,
          200: page(`The report of a test login, the end of a device’s login${OR_FORM}`),
          302: redirect(`To ${TO_APPLICATION}. ${OR_RESULT}`),
        },
      },
      'post /oauth/{slug}/callback/{applicationId}': {
        operationId: 'providerCallbackByForm',
        summary: 'Where a provider posts its answer',
        parameters: CALLBACK,
        requestBody: formOrJsonBody({ ...object(STATE, OUTCOME), additionalProperties: true }),
        responses: {
          ...FAILURES,
          ...TOO_LARGE,
          303: redirect('To the same URL, with the form as its query.'),
        },
      },
    },
  );
}
