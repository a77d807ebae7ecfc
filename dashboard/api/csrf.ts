const HEADER = 'X-XSRF-TOKEN';
const CSRF_MISMATCH = 419;

function storedToken(): string | undefined {
  return /(?:^|; )XSRF-TOKEN=([^;]+)/.exec(document.cookie)?.[1];
}

async function freshToken(): Promise<string> {
  const response = await fetch('/sanctum/csrf-cookie');
  return response.headers.get(HEADER) ?? '';
}

/** `fetch` for the API: the session cookie counts only beside its CSRF token. */
export async function fetchWithCsrf(url: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  function send(token: string): Promise<Response> {
    const headers = new Headers(init?.headers);
    headers.set(HEADER, token);
    return fetch(url, { ...init, headers });
  }
  const response = await send(storedToken() ?? (await freshToken()));
  // Any other program on this host name can overwrite the token's cookie.
  return response.status === CSRF_MISMATCH ? send(await freshToken()) : response;
}
