import { Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { LinesInput } from '../../forms/lines-input.js';
import { linesOf } from '../../forms/lists.js';
import type { SettingsFragment } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { Facts } from '../../ui/facts.js';
import { GroupList } from '../../ui/group-list.js';
import { Prose } from '../../ui/prose.js';
import { EVERYONE_WARNING, findLockOutWarning } from './allowlist-warnings.js';
import { SettingsForm, type Warning } from './settings-form.js';

function AvailableGroups({ configs }: { configs: SettingsFragment['providerConfigs'] }): ReactNode {
  const groups = configs.flatMap(({ slug, groups }) => groups.map((name) => `${slug}:${name}`));
  const hint = <Text>None yet. Add them under Groups on a provider’s page.</Text>;
  return (
    <Facts
      columns={1}
      facts={{ 'Groups that can be listed': groups.length > 0 ? <GroupList groups={groups} /> : hint }}
    />
  );
}

export function AllowlistForm({ settings }: { settings: SettingsFragment }): ReactNode {
  const { id } = useApplication();
  const form = useForm({ initialValues: { allowlist: settings.allowlist.join('\n') } });
  const allowlist = linesOf(form.values.allowlist);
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
          ? 'Only those who fit an entry can sign in.'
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
            One to a line: an address, a domain as in `@example.com`, or a group. Only verified addresses
            count. An empty list admits everyone.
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
