import type { ServerResponse } from 'node:http';
import { parse as parseQuery } from 'node:querystring';
import { Router } from 'express';
import {
  accountActionSchema,
  type AccountAction,
  type AccountView,
} from '../src/domain/login/account-contract.js';
import type { PlainRequest } from '../src/platform/http/app.js';
import { queryTextOf } from '../src/platform/http/request.js';
import { addressKey, type RateLimit } from '../src/platform/limits/rate-limit.js';
import { throttle } from '../src/platform/limits/throttle.js';
import { ownFormRoute } from './decisions.js';
import type { Gate } from './gate.js';
import { follow } from './steps.js';
import { visitorOf } from './visitors.js';

const PATH = '/account/:applicationId';

type AccountRequest = PlainRequest<'applicationId'>;

export function accountRoutes(gate: Gate, limit: RateLimit): Router {
  async function visit(
    request: AccountRequest,
    response: ServerResponse,
    view: AccountView,
    posted?: AccountAction,
  ): Promise<void> {
    const address = addressKey(gate.addressOf(request));
    await throttle(limit, address, 'requests for the account page in a minute from this IP address');
    const call = {
      applicationId: request.params.applicationId,
      view,
      parameters: parseQuery(queryTextOf(request)),
      posted,
      browser: gate.cookies.markBrowser(request, response),
      ...visitorOf(gate, request),
    };
    await follow(gate, request, response, await gate.api.call('account', call, request));
  }

  const act = ownFormRoute(
    gate,
    (fields) => accountActionSchema.safeParse(fields).data,
    (request: AccountRequest, response, posted) => visit(request, response, 'overview', posted),
  );

  return Router()
    .get(PATH, (request, response) => visit(request, response, 'overview'))
    .get(`${PATH}/delete`, (request, response) => visit(request, response, 'delete'))
    .get(`${PATH}/data`, (request, response) => visit(request, response, 'data'))
    .post(PATH, act);
}
