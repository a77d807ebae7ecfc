import type { GraphQLInterfaceType } from 'graphql';
import { schema } from '../../src/api/graphql/schema.js';
import { toNodeId } from '../../src/model/kit/node.js';
import { objectMaker } from '../access/operations.js';
import type { TestApplication } from '../support/application.js';
import { freePort } from '../support/ports.js';
import type { TestPostern } from '../support/postern.js';

export const NODE_TYPES = schema.getPossibleTypes(schema.getType('Node') as GraphQLInterfaceType);

/** The `nodeId` of one new object of each type. */
export async function storeOneOfEach(postern: TestPostern, application: TestApplication) {
  const ids = await objectMaker(
    postern,
    application,
    await freePort(),
  )({
    ApiKey: '$apiKey',
    Application: '$application',
    BrowserSession: '$browserSession',
    Client: '$application',
    Connection: '$connection',
    Invitation: '$invitation',
    Member: '$member',
    OutsideClient: '$outsideClient',
    ProviderConfig: '$google',
    Resource: '$resource',
    Session: '$session',
    User: '$user',
    WebhookDelivery: '$delivery',
  });
  await objectMaker(postern, application, await freePort())('$applicationWithHook');
  const [related] = await postern.sql(
    `select admin_id as "Admin", event_id as "Event", webhook_id as "Webhook", login_hooks.id as "LoginHook"
     from members join login_hooks using (application_id), webhook_deliveries
     where members.id = '${ids.Member}' and webhook_deliveries.id = '${ids.WebhookDelivery}'`,
  );
  return Object.fromEntries(
    Object.entries<string>({ ...ids, ...related }).map(([type, id]) => [type, toNodeId(type, id)]),
  );
}
