const CSRF_MISMATCH = 419;

/**
 * A `fetch` that sends the admin's session cookie and its CSRF token.
 * @param {string} posternUrl
 * @returns {typeof fetch}
 */
export function cookieFetch(posternUrl) {
  let token = '';

  async function renewToken() {
    const response = await fetch(`${posternUrl}/sanctum/csrf-cookie`, { credentials: 'include' });
    token = response.headers.get('X-XSRF-TOKEN') ?? '';
  }

  /** @param {RequestInfo | URL} url @param {RequestInit} [init] */
  function send(url, init) {
    const headers = new Headers(init?.headers);
    headers.set('X-XSRF-TOKEN', token);
    return fetch(url, { ...init, headers, credentials: 'include' });
  }

  return async (url, init) => {
    if (!token) await renewToken();
    const response = await send(url, init);
    if (response.status !== CSRF_MISMATCH) return response;
    // The CSRF token changes when the admin signs in, so fetch it again and retry.
    await renewToken();
    return send(url, init);
  };
}
