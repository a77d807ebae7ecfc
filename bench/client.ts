import { connect, type Socket } from 'node:net';

export interface Reply {
  status: number;
  head: string;
  body: string;
}

/** One keep-alive connection, with as little HTTP as will do: the load shares the servers' cores. */
export class Client {
  private readonly socket: Socket;
  private received = '';
  private pending: { resolve: (reply: Reply) => void; reject: (error: Error) => void } | undefined;

  constructor(private readonly port: number) {
    const buffer = Buffer.alloc(16_384);
    const callback = (length: number): boolean => {
      this.take(buffer.toString('latin1', 0, length));
      return true;
    };
    this.socket = connect({ host: '127.0.0.1', port, noDelay: true, onread: { buffer, callback } });
    this.socket.on('error', (error) => this.pending?.reject(error));
    this.socket.on('close', () => this.pending?.reject(new Error('The server closed the connection.')));
  }

  get(path: string, cookie = ''): Promise<Reply> {
    return this.send(`GET ${path}`, `Cookie: ${cookie}\r\n`, '');
  }

  getWithToken(path: string, token: string): Promise<Reply> {
    return this.send(`GET ${path}`, `Authorization: Bearer ${token}\r\n`, '');
  }

  postJson(path: string, body: object, token?: string): Promise<Reply> {
    const authorization = token ? `Authorization: Bearer ${token}\r\n` : '';
    return this.send(
      `POST ${path}`,
      `Content-Type: application/json\r\n${authorization}`,
      JSON.stringify(body),
    );
  }

  /** `headers` are whole lines. */
  postForm(path: string, form: string, headers = ''): Promise<Reply> {
    return this.send(`POST ${path}`, `Content-Type: application/x-www-form-urlencoded\r\n${headers}`, form);
  }

  close(): void {
    this.socket.destroy();
  }

  private send(line: string, headers: string, body: string): Promise<Reply> {
    return new Promise((resolve, reject) => {
      this.pending = { resolve, reject };
      const common = `Host: 127.0.0.1:${this.port}\r\nContent-Length: ${body.length}\r\n`;
      this.socket.write(`${line} HTTP/1.1\r\n${common}${headers}\r\n${body}`);
    });
  }

  private take(chunk: string): void {
    this.received += chunk;
    const headEnd = this.received.indexOf('\r\n\r\n');
    if (headEnd < 0) return;
    const head = this.received.slice(0, headEnd);
    const body = this.received.slice(headEnd + 4);
    const length = /content-length: (\d+)/i.exec(head)?.[1];
    // Only redirects come in chunks, and their bodies are not read.
    if (length ? body.length < Number(length) : !body.endsWith('0\r\n\r\n')) return;
    this.received = '';
    this.pending?.resolve({ status: Number(head.slice(9, 12)), head, body });
  }
}
