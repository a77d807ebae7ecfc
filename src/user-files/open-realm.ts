// The files of `kc.sh export --dir`: one that describes the realm, and its users in numbered parts.
import type { RealmProviders } from './formats/format.js';
import { keycloak } from './formats/keycloak.js';
import { jsonEntries, readRealmProviders } from './open-json.js';
import { FileError, quote, type UserFile } from './shape.js';
import { openText, type Source, type Text } from './syntax/text.js';

export interface NamedSource {
  /** Without its folder. */
  name: string;
  source: Source;
}

interface Part extends NamedSource {
  realm: string;
  /** One of `KINDS`. */
  kind: string;
  number: number;
}

const KINDS = ['realm', 'users', 'federated-users'];
const PART = /^(\P{C}+?)-(?:realm|((?:federated-)?users)-(\d+))\.json(?:\.gz)?$/u;
const EXPECTED =
  'Only a Keycloak export can consist of several files: NAME-realm.json, NAME-users-0.json and so on.';

function toPart(file: NamedSource): Part {
  const [, realm, kind = 'realm', number = '0'] = PART.exec(file.name) ?? [];
  if (realm === undefined)
    throw new FileError(`${quote(file.name)} is not part of a realm export. ${EXPECTED}`);
  return { ...file, realm, kind, number: Number(number) };
}

/** An export of all realms also has `master`, whose users are Keycloak's admins. */
function chooseRealm(parts: Part[]): string {
  const all = [...new Set(parts.map(({ realm }) => realm))];
  const [realm, ...others] = all.length > 1 ? all.filter((name) => name !== 'master') : all;
  if (realm === undefined) throw new FileError(`The folder has no JSON files. ${EXPECTED}`);
  if (others.length === 0) return realm;
  throw new FileError(
    `The files belong to several realms: ${all.map(quote).join(', ')}. Import one realm’s files at a time.`,
  );
}

function requireAll(parts: Part[], realm: string): void {
  if (!parts.some(({ kind }) => kind === 'realm'))
    throw new FileError(
      `${realm}-realm.json is missing. It is needed to tell which server each provider uses.`,
    );
  const numbers = new Set(parts.filter(({ kind }) => kind === 'users').map(({ number }) => number));
  const missing = [...numbers].findIndex((_, at) => !numbers.has(at));
  if (missing >= 0) throw new FileError(`${realm}-users-${missing}.json is missing.`);
}

function inFile(name: string, error: unknown): unknown {
  return error instanceof FileError ? new FileError(`${name}: ${error.message}`) : error;
}

export async function openRealm(files: NamedSource[]): Promise<UserFile> {
  const all = files.map(toPart);
  const realm = chooseRealm(all);
  const parts = all
    .filter((part) => part.realm === realm)
    .sort((one, other) => KINDS.indexOf(one.kind) - KINDS.indexOf(other.kind) || one.number - other.number);
  requireAll(parts, realm);

  const opened: { name: string; text: Text }[] = [];
  const providers: RealmProviders = new Map();
  for (const { name, kind, source } of parts) {
    try {
      const text = await openText(source);
      if (text.byteLength === 0) throw new FileError('The file is empty.');
      if (kind === 'realm')
        for (const [alias, provider] of await readRealmProviders(text)) providers.set(alias, provider);
      opened.push({ name, text });
    } catch (error) {
      throw inFile(name, error);
    }
  }
  return {
    title: `Keycloak, realm ${quote(realm)}`,
    encoding: opened.find(({ text }) => text.encoding !== 'UTF-8')?.text.encoding ?? 'UTF-8',
    async *entries(onProgress) {
      for (const [at, { name, text }] of opened.entries()) {
        try {
          const read = jsonEntries(text, keycloak, providers);
          for await (const entries of read((share) => onProgress((at + share) / opened.length)))
            yield entries.map((entry) => ({ ...entry, place: { ...entry.place, file: name } }));
        } catch (error) {
          throw inFile(name, error);
        }
      }
    },
  };
}
