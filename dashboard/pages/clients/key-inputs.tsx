// The public keys of a client that signs assertions in place of sending its secret.
import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Rejection } from '../../api/rejection.js';
import { LinesInput } from '../../forms/lines-input.js';
import type { InputProps } from '../../forms/use-form.js';

type KeySet = Record<string, unknown>;

function refuse(message: string): never {
  throw new Rejection([{ field: 'jwks', message }]);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's message quotes the text, which may be a private key.
    return undefined;
  }
}

function keySetOf(text: string): KeySet {
  const jwks = parse(text);
  const isObject = typeof jwks === 'object' && jwks !== null && !Array.isArray(jwks);
  return isObject
    ? (jwks as KeySet)
    : refuse('Must be a JWK Set in JSON, as in { "keys": [{ "kty": "EC", … }] }.');
}

/** The values of a mutation's `jwks` and `jwksUri`. Throws a `Rejection`. */
export function keysInputOf({ jwks, jwksUri }: { jwks: string; jwksUri: string }): {
  jwks: KeySet | null;
  jwksUri: string | null;
} {
  return { jwks: jwks.trim() ? keySetOf(jwks) : null, jwksUri: jwksUri.trim() || null };
}

export function KeyInputs({ jwks, jwksUri }: Record<'jwks' | 'jwksUri', InputProps<string>>): ReactNode {
  return (
    <>
      <LinesInput
        label="Public keys (optional)"
        description="A JWK Set. With it, the client can sign an assertion (private_key_jwt) instead of sending its secret."
        placeholder={'{ "keys": [{ "kty": "EC", … }] }'}
        maxRows={12}
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
        {...jwks}
      />
      <TextInput
        label="JWKS URI (optional)"
        description="Where the client publishes its keys, if you do not paste them above."
        type="url"
        placeholder="https://example.com/jwks.json"
        {...jwksUri}
      />
    </>
  );
}
