import type { ReactNode } from 'react';
import type { ProviderConfigFragment } from '../../generated/graphql.js';
import { Status } from '../../ui/status.js';

export function DomainBadges({
  config: { isListed, isRequiredForDomains },
}: {
  config: Pick<ProviderConfigFragment, 'isListed' | 'isRequiredForDomains'>;
}): ReactNode {
  return (
    <>
      {!isListed && <Status tone="neutral">Unlisted</Status>}
      {isRequiredForDomains && <Status tone="neutral">Required</Status>}
    </>
  );
}
