import { accountActionSchema } from '../../domain/login/account-contract.js';
import { MAX_RETURN_TO_BYTES } from '../../domain/login/requests/account-request.js';
import { FAILURES, FOREIGN_FORM, OR_RESULT, page, PAGE_OPTIONS, redirect, TOO_LARGE } from './gate.js';
import { formOrJsonBody, group, parameters, RETRY_AFTER, type Operations } from './operation.js';
import { ANY_OBJECT, object, oneOf, text, UUID } from './schemas.js';

const PARAMETERS = [
  ...parameters('path', { applicationId: { ...UUID, description: 'The application’s ID.' } }),
  ...parameters(
    'query',
    {},
    {
      client_id: text(
        'The ID of the client that sent the user to this page. Defaults to the default client.',
      ),
      return_to: {
        ...text(
          'The URL of the page’s link back to your app. It must have the same origin as one of the client’s redirect URIs.',
        ),
        maxLength: MAX_RETURN_TO_BYTES,
      },
      ui_locales: PAGE_OPTIONS.ui_locales,
    },
  ),
];

const REFUSALS = {
  ...FAILURES,
  400: page(
    'The account page is turned off because the application has no `accountFeatures`, or a parameter is invalid.',
  ),
  429: page('Too many requests for the account page from this IP address.', RETRY_AFTER),
};

const FORM = object(
  {
    action: oneOf(accountActionSchema.shape.action.options),
    user_id: text('The ID of the signed-in user, from the form’s hidden field.'),
    form_token: text('A CSRF token that ties the form to the browser.'),
  },
  {
    id: text('The ID of the connection, session or authorized app that the action applies to.'),
    ...PAGE_OPTIONS,
  },
);

export function accountPageOperations(gateUrl: string): Operations {
  return group(
    {
      tags: ['Gate'],
      security: [],
      servers: [{ url: gateUrl, description: 'The gate' }],
      parameters: PARAMETERS,
    },
    {
      'get /account/{applicationId}': {
        operationId: 'showAccount',
        summary: 'Show the account page, where users manage their own account',
        responses: {
          ...REFUSALS,
          200: page(
            'The account page. A visitor who is not signed in sees the provider selection page instead.',
          ),
        },
      },
      'post /account/{applicationId}': {
        operationId: 'changeAccount',
        summary: 'Submit a change from the account page (used only by that page)',
        requestBody: formOrJsonBody(FORM),
        responses: {
          ...REFUSALS,
          ...TOO_LARGE,
          ...FOREIGN_FORM,
          200: page('The provider selection page, or a confirmation page after the account is deleted.'),
          303: redirect(`Redirects back to the account page. ${OR_RESULT}`),
        },
      },
      'get /account/{applicationId}/delete': {
        operationId: 'confirmAccountDeletion',
        summary: 'Ask a user to confirm the deletion of their account',
        responses: {
          ...REFUSALS,
          200: page(
            'The confirmation page. A user who has not signed in recently sees the provider selection page instead.',
          ),
          302: redirect(
            'Redirects to the account page, because the application does not let users delete their account.',
          ),
        },
      },
      'get /account/{applicationId}/data': {
        operationId: 'downloadAccountData',
        summary: 'Download the signed-in user’s own data',
        responses: {
          ...REFUSALS,
          200: {
            description:
              'The user’s data as a JSON file. A visitor who is not signed in sees the provider selection page instead.',
            content: { 'application/json': { schema: ANY_OBJECT }, 'text/html': { schema: text() } },
          },
        },
      },
    },
  );
}
