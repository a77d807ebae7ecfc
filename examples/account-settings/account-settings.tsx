import { useEffect, useState, type ReactNode } from 'react';

interface Me {
  email: string | null;
  connections: { id: string; providerName: string; canUnlink: boolean }[];
  sessions: { nodes: { id: string; isCurrent: boolean; clientName: string; lastUsedAt: string }[] };
  authorizedApps: { id: string; name: string }[];
}

interface Props {
  posternUrl: string;
  /** Returns an unexpired access token that has the `account` scope. */
  getAccessToken: () => Promise<string>;
  /** Starts a login with `prompt=login` that returns to this screen. */
  signInAgain: () => void;
  /** Clears the user's stored tokens. */
  onSignedOut: () => void;
}

const ME = `{
  me {
    email
    connections { id providerName canUnlink }
    sessions { nodes { id isCurrent clientName lastUsedAt } }
    authorizedApps { id name }
  }
}`;

/** Returns null if the session has ended. */
async function send<Data>(props: Props, query: string, variables = {}): Promise<Data | null> {
  const response = await fetch(`${props.posternUrl}/graphql/account`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${await props.getAccessToken()}`, 'Content-Type': 'application/json' },
    body: JSON.stringify({ query, variables }),
  });
  if (response.status === 401) return null;
  const { data, errors } = (await response.json()) as { data: Data; errors?: Error[] };
  if (errors) throw new Error(errors[0]?.message);
  return data;
}

export function AccountSettings(props: Props): ReactNode {
  const [me, setMe] = useState<Me>();
  const [problem, setProblem] = useState('');
  const showProblem = ({ message }: Error): void => setProblem(message);

  async function load(): Promise<void> {
    const data = await send<{ me: Me }>(props, ME);
    if (data) setMe(data.me);
    else props.onSignedOut();
  }

  async function change(field: string, id?: string): Promise<void> {
    const [declaration, argument] = id ? ['($id: ID!)', '(id: $id)'] : ['', ''];
    const mutation = `mutation ${declaration} { result: ${field}${argument} { errors { code message } } }`;
    const data = await send<{ result: { errors: { code: string; message: string }[] } }>(props, mutation, {
      id,
    });
    const error = data?.result.errors[0];
    if (error?.code === 'RECENT_LOGIN_REQUIRED') return props.signInAgain();
    setProblem(error?.message ?? '');
    // Unlinking an account can end this session. Deleting the account always ends it.
    await load();
  }

  const button = (label: string, field: string, id?: string): ReactNode => (
    <button onClick={() => void change(field, id).catch(showProblem)}>{label}</button>
  );

  function deleteAccount(): void {
    if (confirm('Delete your account? This cannot be undone.')) change('deleteAccount').catch(showProblem);
  }

  useEffect(() => void load().catch(showProblem), []);

  if (!me) return <p role="status">{problem || 'Loading…'}</p>;
  return (
    <main>
      <h1>Settings for {me.email}</h1>
      <p role="alert">{problem}</p>
      <h2>Linked accounts</h2>
      {me.connections.map(({ id, providerName, canUnlink }) => (
        <p key={id}>
          {providerName} {canUnlink && button('Unlink', 'unlinkConnection', id)}
        </p>
      ))}
      <h2>Sessions</h2>
      {me.sessions.nodes.map(({ id, isCurrent, clientName, lastUsedAt }) => (
        <p key={id}>
          {clientName}, last active {new Date(lastUsedAt).toLocaleString()}{' '}
          {isCurrent ? '(this session)' : button('End session', 'endSession', id)}
        </p>
      ))}
      {button('End all other sessions', 'endOtherSessions')}
      <h2>Connected apps</h2>
      {me.authorizedApps.map(({ id, name }) => (
        <p key={id}>
          {name} {button('Disconnect', 'revokeAuthorizedApp', id)}
        </p>
      ))}
      <button onClick={deleteAccount}>Delete account</button>
    </main>
  );
}
