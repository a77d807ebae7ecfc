import type { ResourceSummaryFragment } from '../../generated/graphql.js';

/** A resource as its form holds it. */
export interface ResourceValues {
  name: string;
  url: string;
  scopes: { name: string; description: string }[];
  providers: string[];
  allowOutsideClients: boolean;
}

export function valuesOf(resource?: ResourceSummaryFragment): ResourceValues {
  const { name = '', url = '', scopes = [], providers = [], allowOutsideClients = false } = resource ?? {};
  return {
    name,
    url,
    scopes: scopes.map((scope) => ({ name: scope.name, description: scope.description ?? '' })),
    providers,
    allowOutsideClients,
  };
}

/** Such a row was added and never filled in. */
export function isBlank({ name, description }: ResourceValues['scopes'][number]): boolean {
  return !(name + description).trim();
}

export function inputOf(values: ResourceValues): ResourceValues {
  return { ...values, scopes: values.scopes.filter((scope) => !isBlank(scope)) };
}
