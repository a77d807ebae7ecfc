import axios from 'axios';

const { posternUrl } = await (await fetch('/settings.json')).json();

const postern = axios.create({ baseURL: posternUrl, withCredentials: true, withXSRFToken: true });

/** @param {string} email @param {string} password @param {string} [code] For two-factor authentication. */
export async function signIn(email, password, code) {
  await postern.get('/sanctum/csrf-cookie');
  await postern.post('/api/dashboard/login', { email, password, code });
}

export async function signOut() {
  await postern.post('/api/dashboard/logout');
}

/** @returns {Promise<{ id: string, name: string }[]>} */
export async function listApplications() {
  const { data } = await postern.post('/graphql', { query: '{ applications { nodes { id name } } }' });
  if (data.errors) throw new Error(data.errors[0].message);
  return data.data.applications.nodes;
}

/** @param {string} name */
export async function createApplication(name) {
  const { data } = await postern.post('/api/dashboard/applications', { name });
  return data.data;
}

/** @param {Error} error */
export function messageOf(error) {
  const body = axios.isAxiosError(error) ? error.response?.data : undefined;
  return body?.error?.message ?? body?.errors?.[0].message ?? error.message;
}
