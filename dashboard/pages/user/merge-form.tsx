import { Radio, Stack, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { Form } from '../../forms/form.js';
import { notify } from '../../forms/notify.js';
import { MergeUsersDocument, UsersDocument } from '../../generated/graphql.js';
import { useApplicationQuery } from '../../shell/context.js';
import { nameOf } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';

export function MergeForm({ targetId, onMerged }: { targetId: string; onMerged: () => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 250);
  const [sourceId, setSourceId] = useState('');
  const query = useApplicationQuery(UsersDocument, { search: search || undefined, first: 6 });
  const candidates = query.data?.users.nodes.filter(({ id }) => id !== targetId) ?? [];
  const isChosen = candidates.some(({ id }) => id === sourceId);

  async function merge(): Promise<void> {
    await mutate(MergeUsersDocument, { sourceId, targetId });
    onMerged();
    notify('Users merged.');
  }

  return (
    <Form onSubmit={merge} submitLabel="Merge" submitProps={{ color: 'red', disabled: !isChosen }}>
      <Text>
        The duplicate is deleted and its connections move here, so whoever signed in as it becomes this user.
        This cannot be undone.
      </Text>
      <TextInput
        type="search"
        label="Find the duplicate"
        placeholder="Name, username, address or ID"
        leftSection={<Search />}
        data-autofocus
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <Loaded query={query}>
        {() => (
          <Radio.Group aria-label="The duplicate" value={sourceId} onChange={setSourceId}>
            <Stack gap="xs">
              {candidates.map((user) => (
                <Radio
                  key={user.id}
                  value={user.id}
                  label={nameOf(user)}
                  description={[
                    user.email ?? user.id,
                    ...user.connections.map(({ provider }) => provider.name),
                  ].join(' · ')}
                />
              ))}
              {candidates.length === 0 && <Text c="dimmed">No other user matches.</Text>}
            </Stack>
          </Radio.Group>
        )}
      </Loaded>
    </Form>
  );
}
