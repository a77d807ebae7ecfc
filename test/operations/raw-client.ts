import { once } from 'node:events';
import { connect } from 'node:net';

/** A connection on which a test writes HTTP by hand, as slowly as it likes. */
export async function rawClient(url: string, firstBytes: string) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => undefined);
  let received = '';
  socket.on('data', (chunk) => (received += chunk));
  const closed = new Promise<string>((resolve) => socket.on('close', () => resolve(received)));
  await once(socket, 'connect');
  socket.write(firstBytes);
  return { socket, closed, received: () => received };
}

/** The head of a token request. The server answers `100 Continue` once it has taken the request on. */
export function tokenRequestHead(length: number) {
  const headers = [
    'Host: localhost',
    'Content-Type: application/x-www-form-urlencoded',
    'Expect: 100-continue',
  ];
  return `POST /oauth/token HTTP/1.1\r\n${headers.join('\r\n')}\r\nContent-Length: ${length}\r\n\r\n`;
}
