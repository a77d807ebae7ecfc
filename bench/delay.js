// Stands between a server and PostgreSQL, and holds what the server sends for a millisecond.
import { createServer as createHttpServer } from 'node:http';
import { connect, createServer } from 'node:net';

const { DATABASE_URL = '', PORT, READY_PORT } = process.env;
const { hostname: host, port } = new URL(DATABASE_URL);

createServer({ noDelay: true }, (server) => {
  const database = connect({ host, port: Number(port), noDelay: true });
  server.on('data', (bytes) => setTimeout(() => database.write(bytes), 1));
  database.pipe(server);
  server.on('error', () => undefined).on('close', () => database.destroy());
  database.on('error', () => server.destroy());
}).listen(Number(PORT), '127.0.0.1');
createHttpServer((_request, response) => response.end()).listen(Number(READY_PORT), '127.0.0.1');
