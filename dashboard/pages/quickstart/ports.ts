// A snippet's program cannot listen on a port that Postern has.
const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

/** Whether this is on the port of one of Postern's own URLs, as the demo application's redirect URI is. */
export function isOnPosternsPort(uri: string, posternUrls: string[]): boolean {
  const { hostname, port } = new URL(uri);
  const isSameMachine = (other: string): boolean =>
    other === hostname || (LOOPBACK.includes(other) && LOOPBACK.includes(hostname));
  // Without a port it is behind a proxy, which can serve both.
  return (
    port !== '' &&
    posternUrls.map((url) => new URL(url)).some((own) => own.port === port && isSameMachine(own.hostname))
  );
}

/** The same URI, on the first port from its own upwards that Postern does not have. */
export function onFreePort(uri: string, posternUrls: string[]): string {
  const url = new URL(uri);
  while (isOnPosternsPort(url.href, posternUrls)) url.port = String(Number(url.port) + 1);
  return url.href;
}
