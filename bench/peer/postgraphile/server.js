// Serves Postern's own tables, and authenticates nobody.
import { createServer } from 'node:http';
import { postgraphile } from 'postgraphile';

const { DATABASE_URL, PORT } = process.env;
const handler = postgraphile(DATABASE_URL, 'public', { dynamicJson: true, disableQueryLog: true });
await handler.getGraphQLSchema();

createServer((request, response) =>
  request.url === '/ready' ? response.end() : handler(request, response),
).listen(Number(PORT), '127.0.0.1');
