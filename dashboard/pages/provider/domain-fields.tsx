// A provider's email domains, and the two settings that depend on them.
import { Alert, Divider, Switch } from '@mantine/core';
import { Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinesInput } from '../../forms/lines-input.js';
import { domainsOf } from '../../forms/lists.js';
import type { FormState } from '../../forms/use-form.js';
import type { ProviderSetupFragment } from '../../generated/graphql.js';
import { Prose } from '../../ui/prose.js';
import { TONES } from '../../ui/status.js';
import type { ProviderValues } from './provider-values.js';

interface DomainFieldsProps {
  form: FormState<ProviderValues>;
  provider: ProviderSetupFragment;
}

/** Whoever runs such a provider chooses its users' emails. The sandbox is part of Postern. */
export function needsDomains({ id, category }: ProviderSetupFragment): boolean {
  return (category === 'ENTERPRISE' || category === 'GENERIC') && id !== 'sandbox';
}

/** Mantine's own yellow text has too little contrast. */
function Caution({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Alert color="yellow" c={TONES.unsure} role="note" icon={<TriangleAlert />} title={title}>
      {children}
    </Alert>
  );
}

export function DomainFields({ form, provider }: DomainFieldsProps): ReactNode {
  const { emailDomains, trustEmail, isListed } = form.values;
  const isEmpty = domainsOf(emailDomains).length === 0;
  const isBeingEmptied = form.edited.emailDomains === '';
  return (
    <>
      <Divider label="Email domains" labelPosition="left" />
      <LinesInput
        label={needsDomains(provider) ? 'Email domains (recommended)' : 'Email domains (optional)'}
        description="Only emails in these domains can be treated as verified. Users who type such an email on the sign-in page are sent to this provider. Enter one domain per line, and list each subdomain separately. International domains are saved in Punycode."
        placeholder="example.com"
        {...form.getInputProps('emailDomains')}
      />
      {isEmpty && trustEmail !== 'false' && (needsDomains(provider) || isBeingEmptied) && (
        <Caution title="This provider can claim any email">
          If its emails are treated as verified, its admin could create an account with the email of one of
          your users, and sign in as that user. Leave the domains empty only if you trust whoever runs it.
        </Caution>
      )}
      <Switch
        label="Show a button on the sign-in page"
        description="If this is off, users reach this provider by typing an email in its domains."
        {...form.getSwitchProps('isListed')}
      />
      {isEmpty && !isListed && (
        <Caution title="Users cannot find this provider">
          <Prose>
            {`It has no button and no domains. Only a login with \`provider=${form.values.slug || provider.id}\` can reach it.`}
          </Prose>
        </Caution>
      )}
      <Switch
        label="Require this provider for its domains"
        description="Users with an email in these domains can sign in only with this provider, so someone who leaves the company cannot sign in again."
        {...form.getSwitchProps('isRequiredForDomains')}
      />
      {form.edited.isRequiredForDomains && (
        <Alert role="note" icon={<Info />}>
          After you save, users with an email in these domains can no longer sign in any other way, even while
          this provider is switched off. Existing sessions continue.
        </Alert>
      )}
    </>
  );
}
