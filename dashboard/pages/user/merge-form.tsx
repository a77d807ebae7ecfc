import { Code, Radio, Stack, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { Form } from '../../forms/form.js';
import { notify } from '../../forms/notify.js';
import { MergeUsersDocument, UsersDocument, type UsersQuery } from '../../generated/graphql.js';
import { useApplicationQuery } from '../../shell/context.js';
import { nameOf } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { providerNameOf } from '../../ui/provider-name.js';

type Candidate = NonNullable<UsersQuery['application']>['users']['nodes'][number];

export function MergeForm({ targetId, onMerged }: { targetId: string; onMerged: () => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 250);
  const [source, setSource] = useState<Candidate>();
  const query = useApplicationQuery(UsersDocument, { search: search || undefined, first: 6 });
  const found = query.data?.users.nodes.filter(({ id }) => id !== targetId) ?? [];
  // New users can push the chosen one out of the results.
  const candidates = source && !found.some(({ id }) => id === source.id) ? [source, ...found] : found;

  async function merge(): Promise<void> {
    if (!source) return;
    await mutate(MergeUsersDocument, { sourceId: source.id, targetId });
    onMerged();
    notify('Users merged.');
  }

  return (
    <Form onSubmit={merge} submitLabel="Merge" submitProps={{ color: 'red', disabled: !source }}>
      <Text>
        This user is kept, with the ID <Code>{targetId}</Code>. The duplicate’s connections move to this user,
        and the duplicate is deleted. This cannot be undone.
      </Text>
      <TextInput
        type="search"
        label="Find the duplicate"
        placeholder="Name, username, email or ID"
        leftSection={<Search />}
        data-autofocus
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <Loaded query={query}>
        {() => (
          <Radio.Group
            aria-label="The duplicate"
            value={source?.id ?? ''}
            onChange={(chosen) => setSource(candidates.find(({ id }) => id === chosen))}
          >
            <Stack gap="xs">
              {candidates.map((user) => (
                <Radio
                  key={user.id}
                  value={user.id}
                  label={nameOf(user)}
                  description={[user.email ?? user.id, ...user.connections.map(providerNameOf)].join(' · ')}
                />
              ))}
              {candidates.length === 0 && <Text c="dimmed">No other user matches.</Text>}
            </Stack>
          </Radio.Group>
        )}
      </Loaded>
      {source && (
        <Text>
          The ID <Code>{source.id}</Code> will no longer exist. If your app stores data under it, move that
          data to the ID that is kept.
        </Text>
      )}
    </Form>
  );
}
