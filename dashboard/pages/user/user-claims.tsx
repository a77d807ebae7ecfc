import type { ReactNode } from 'react';
import { claimsAsText } from '../../forms/claims.js';
import type { UserDetailsFragment } from '../../generated/graphql.js';
import { CodeBlock } from '../../ui/copy.js';
import { Section } from '../../ui/page.js';

export function UserClaims({ user }: { user: UserDetailsFragment }): ReactNode {
  const claims = claimsAsText(user.claims);
  return (
    <Section
      title="Claims"
      description={
        claims ? 'Added to their tokens, over the application’s claims.' : 'They have none of their own.'
      }
    >
      {claims && <CodeBlock label="claims" value={claims} />}
    </Section>
  );
}
