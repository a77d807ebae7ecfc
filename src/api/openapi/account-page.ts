import { accountActionSchema } from '../../domain/login/account-contract.js';
import { MAX_RETURN_TO_BYTES } from '../../domain/login/requests/account-request.js';
import { FAILURES, FOREIGN_FORM, OR_RESULT, page, PAGE_OPTIONS, redirect, TOO_LARGE } from './gate.js';
import { formOrJsonBody, group, parameters, RETRY_AFTER, type Operations } from './operation.js';
import { ANY_OBJECT, object, oneOf, text, UUID } from './schemas.js';

const PARAMETERS = [
  ...parameters('path', { applicationId: { ...UUID, description: 'The application’s id.' } }),
  ...parameters(
    'query',
    {},
    {
      client_id: text('The client that sends the user. Without it, the default client is assumed.'),
      return_to: {
        ...text('Where the link back leads. It must be on the origin of one of that client’s redirect URIs.'),
        maxLength: MAX_RETURN_TO_BYTES,
      },
      ui_locales: PAGE_OPTIONS.ui_locales,
    },
  ),
];

const REFUSALS = {
  ...FAILURES,
  400: page('The application has no `accountFeatures`, or a parameter is not valid.'),
  429: page('Too many requests for the account page from this IP address.', RETRY_AFTER),
};

const FORM = object(
  {
    action: oneOf(accountActionSchema.shape.action.options),
    user_id: text('As the page has it.'),
    form_token: text('Ties the form to the browser.'),
  },
  { id: text('The connection, session or authorized app.'), ...PAGE_OPTIONS },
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
        summary: 'Show the page on which a user manages their own account',
        responses: {
          ...REFUSALS,
          200: page('The account page, or the chooser for a visitor who is not signed in.'),
        },
      },
      'post /account/{applicationId}': {
        operationId: 'changeAccount',
        summary: 'Change the account, from its page alone',
        requestBody: formOrJsonBody(FORM),
        responses: {
          ...REFUSALS,
          ...TOO_LARGE,
          ...FOREIGN_FORM,
          200: page('The chooser, or the last page after a deletion.'),
          303: redirect(`Back to the account page. ${OR_RESULT}`),
        },
      },
      'get /account/{applicationId}/delete': {
        operationId: 'confirmAccountDeletion',
        summary: 'Ask a user whether to delete their account',
        responses: {
          ...REFUSALS,
          200: page('The question, or the chooser if the user has not signed in recently.'),
          302: redirect('To the account page, since the application does not offer deletion.'),
        },
      },
      'get /account/{applicationId}/data': {
        operationId: 'downloadAccountData',
        summary: 'Download the signed-in user’s own data',
        responses: {
          ...REFUSALS,
          200: {
            description: 'The data as a file, or the chooser for a visitor who is not signed in.',
            content: { 'application/json': { schema: ANY_OBJECT }, 'text/html': { schema: text() } },
          },
        },
      },
    },
  );
}
