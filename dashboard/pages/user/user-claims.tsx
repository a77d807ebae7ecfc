import type { ReactNode } from 'react';
import { claimsAsText } from '../../forms/claims.js';
import type { UserDetailsFragment } from '../../generated/graphql.js';
import { CodeBlock } from '../../ui/copy.js';
import { Section } from '../../ui/page.js';

export function UserClaims({ user }: { user: UserDetailsFragment }): ReactNode {
  const claims = claimsAsText(user.claims);
  return (
    <Section
      title="Custom claims"
      description={
        claims
          ? 'These are added to the user’s tokens, and override the application’s claims.'
          : 'This user has no custom claims.'
      }
    >
      {claims && <CodeBlock label="claims" value={claims} />}
    </Section>
  );
}
