import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import './page.css';
import { collectionsPlugin } from '@graphiql/plugin-collections';
import { createTransport } from '@graphiql/toolkit';
import { GraphiQL, HISTORY_PLUGIN, QUERY_BUILDER_PLUGIN } from 'graphiql';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { client } from '../api/client.js';
import { fetchWithCsrf } from '../api/csrf.js';
import { messageOf } from '../api/rejection.js';
import { signInPath } from '../api/sign-in.js';
import { eraseSharedOperations, onSignOutElsewhere } from '../api/signed-out.js';
import { NewestApplicationDocument, SessionDocument } from '../generated/graphql.js';
import mark from '../mark.svg';
import { examplesFor } from './examples.js';
import { collectionsIn, eraseOtherAdmins, storageFor } from './storage.js';
import { subscriptionsAt } from './subscriptions.js';

/** The application that the dashboard's link names, or else the admin's newest. */
async function chooseApplication(): Promise<string | undefined> {
  const named = new URLSearchParams(location.search).get('application') ?? '';
  if (/^[\da-f-]{36}$/.test(named)) return named;
  const { data } = await client.query(NewestApplicationDocument, {});
  return data?.applications.nodes[0]?.id;
}

function leave(): void {
  // GraphiQL stores an edit after a delay, which may end while the next page loads.
  addEventListener('pagehide', () => sessionStorage.clear());
  location.replace(signInPath());
}

async function loadPage(): Promise<ReactNode> {
  const { data, error } = await client.query(SessionDocument, {});
  if (!data) return <p role="alert">{messageOf(error)}</p>;
  if (!data.viewer) {
    location.replace(signInPath());
    return null;
  }
  if (data.server.requiresTotp && !data.viewer.hasTotp) {
    location.replace('/');
    return null;
  }
  eraseOtherAdmins(data.viewer.id);
  const applicationId = await chooseApplication();
  const storage = storageFor(data.viewer.id, applicationId);
  const transport = createTransport({
    url: '/graphql',
    fetch: fetchWithCsrf,
    supportedMethods: ['POST'],
    enableIncrementalDelivery: false,
    subscriptionClient: subscriptionsAt(data.server.apiUrl),
  });
  return (
    <GraphiQL
      transport={transport}
      storage={storage}
      // Listed one by one, since a plugin may ignore `storage`, as the default one for collections does.
      plugins={[HISTORY_PLUGIN, QUERY_BUILDER_PLUGIN, collectionsPlugin({ storage: collectionsIn(storage) })]}
      defaultTabs={examplesFor(applicationId).map((query) => ({ query }))}
      brand={
        <a href="/" className="brand">
          <img src={mark} alt="" width={22} height={22} /> Postern
        </a>
      }
    />
  );
}

eraseSharedOperations();
onSignOutElsewhere(leave);
// Back can restore this page from memory, whoever is signed in by then.
addEventListener('pageshow', ({ persisted }) => {
  if (persisted) location.reload();
});
createRoot(document.body.appendChild(document.createElement('main'))).render(await loadPage());
