import { Code, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Warning } from '../../forms/edit-form.js';
import { LinesInput } from '../../forms/lines-input.js';
import { allowlistOf } from '../../forms/lists.js';
import { useForm } from '../../forms/use-form.js';
import type { SettingsFragment } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { Facts } from '../../ui/facts.js';
import { GroupList } from '../../ui/group-list.js';
import { Prose } from '../../ui/prose.js';
import { EVERYONE_WARNING, findLockOutWarning } from './allowlist-warnings.js';
import { SettingsForm } from './settings-form.js';

const MAX_SHOWN_GROUPS = 100;

function AvailableGroups({ configs }: { configs: SettingsFragment['providerConfigs'] }): ReactNode {
  const groups = configs.flatMap(({ slug, groups }) => groups.map((name) => `${slug}:${name}`));
  const hint = <Text>None yet. Add them under Groups on a provider’s page.</Text>;
  const list = (
    <>
      <GroupList groups={groups.slice(0, MAX_SHOWN_GROUPS)} />
      {groups.length > MAX_SHOWN_GROUPS && (
        <Text size="xs" c="dimmed" mt={4}>
          See the providers’ pages for more groups. Write each group as <Code>slug:group</Code>.
        </Text>
      )}
    </>
  );
  return <Facts columns={1} facts={{ 'Groups that you can add': groups.length > 0 ? list : hint }} />;
}

export function AllowlistForm({ settings }: { settings: SettingsFragment }): ReactNode {
  const { id } = useApplication();
  const form = useForm({ allowlist: settings.allowlist.join('\n') }, { allowlist: allowlistOf });
  const allowlist = allowlistOf(form.values.allowlist);
  const isRestricted = settings.allowlist.length > 0;

  async function findWarning(): Promise<Warning | undefined> {
    if (allowlist.length > 0) return findLockOutWarning(id, allowlist);
    return isRestricted ? EVERYONE_WARNING : undefined;
  }

  return (
    <SettingsForm
      title="Allowlist"
      description={
        isRestricted
          ? 'Only users who match an entry can sign in.'
          : 'The saved list is empty, so everyone can sign in.'
      }
      form={form}
      input={{ allowlist }}
      findWarning={findWarning}
    >
      <LinesInput
        label="Who may sign in"
        description={
          <Prose>
            Enter one per line: an email, a domain such as `@example.com`, or a group. Only verified emails
            match. An empty list allows everyone.
          </Prose>
        }
        placeholder="Everyone"
        minRows={3}
        {...form.getInputProps('allowlist')}
      />
      <AvailableGroups configs={settings.providerConfigs} />
    </SettingsForm>
  );
}
