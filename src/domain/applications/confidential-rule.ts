import type { ClientRow } from '../../model/applications/client-row.js';
import { invalid } from '../../platform/errors/problem.js';

/** For a client as it would be saved. `typeField` is given where the change is to its type. */
export function requireFittingCredentials(
  { clientType, grants, jwks, jwksUri }: ClientRow,
  typeField?: string,
): void {
  const keysField = jwksUri ? 'jwksUri' : 'jwks';
  // RFC 7591 §2
  if (jwks && jwksUri)
    throw invalid({ field: keysField, message: 'A client can have a JWKS or a JWKS URI, but not both.' });
  if (clientType === 'confidential') return;
  // RFC 6749 §4.4
  if (grants.includes('client_credentials'))
    throw invalid({
      field: typeField ?? 'grants',
      message: 'Only a confidential client can have the client credentials grant.',
    });
  if (jwks ?? jwksUri)
    throw invalid({
      field: typeField ?? keysField,
      message: 'Only a confidential client can have a JWKS or a JWKS URI.',
    });
}
