/* global document */
import { fetchAsUser, finishSignIn, posternUrl, signIn, signOut } from './login.js';

const output = /** @type {HTMLOutputElement} */ (document.querySelector('output'));

async function whoAmI() {
  const response = await fetchAsUser(`${posternUrl}/oauth/userinfo`);
  if (!response?.ok) return 'Signed out';
  const { name, sub } = await response.json();
  return `Signed in as ${name ?? sub}`;
}

/** @param {Promise<string>} outcome */
async function show(outcome) {
  output.textContent = '';
  output.textContent = await outcome.catch((error) => error.message);
}

document.querySelector('#sign-in')?.addEventListener('click', signIn);
document.querySelector('#who')?.addEventListener('click', () => show(whoAmI()));
document.querySelector('#sign-out')?.addEventListener('click', () => show(signOut().then(whoAmI)));
await show(finishSignIn().then(whoAmI));
