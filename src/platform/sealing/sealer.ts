import { createCipheriv, createDecipheriv, hkdfSync } from 'node:crypto';
import { OperatorError } from '../errors/operator-error.js';
import { fewRandomBytes } from '../secrets.js';

const IV_BYTES = 12;
const TAG_BYTES = 16;

/** A sealed value, `<key id>.<ciphertext>`, that remembers the type inside it. */
export type Sealed<Value> = string & { readonly holds?: Value };

/** The row that a sealed value belongs to. Copied to any other, it does not open. */
interface SealedRow {
  table: string;
  id: string;
}

function derive(secret: string, purpose: string, bytes: number): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, 'postern', purpose, bytes));
}

/** AES-256-GCM under a key for each table. The first secret seals; all of them open. */
export class Sealer {
  readonly keyIds: string[];
  readonly currentKeyId: string;
  private readonly keys = new Map<string, Buffer>();

  constructor(private readonly secrets: string[]) {
    this.keyIds = secrets.map((secret) => derive(secret, 'key id', 4).toString('hex'));
    const [currentKeyId] = this.keyIds;
    if (!currentKeyId) throw new OperatorError('POSTERN_SECRET is required.');
    this.currentKeyId = currentKeyId;
  }

  seal<Value>(row: SealedRow, value: Value): Sealed<Value> {
    const iv = fewRandomBytes(IV_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.key(this.currentKeyId, row.table), iv);
    cipher.setAAD(Buffer.from(row.id));
    const parts = [iv, cipher.update(JSON.stringify(value)), cipher.final(), cipher.getAuthTag()];
    return `${this.currentKeyId}.${Buffer.concat(parts).toString('base64url')}`;
  }

  open<Value>(row: SealedRow, sealed: Sealed<Value>): Value {
    const [keyId = '', encoded = ''] = sealed.split('.');
    const bytes = Buffer.from(encoded, 'base64url');
    const decipher = createDecipheriv(
      'aes-256-gcm',
      this.key(keyId, row.table),
      bytes.subarray(0, IV_BYTES),
      {
        authTagLength: TAG_BYTES,
      },
    );
    decipher.setAAD(Buffer.from(row.id));
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
    const plain = Buffer.concat([decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]);
    return JSON.parse(plain.toString()) as Value;
  }

  private key(keyId: string, table: string): Buffer {
    const name = `${keyId} ${table}`;
    const known = this.keys.get(name);
    if (known) return known;
    const secret = this.secrets[this.keyIds.indexOf(keyId)];
    if (!secret) {
      throw new OperatorError(
        `POSTERN_SECRET cannot decrypt the stored data (${table}). ` +
          'Also list the secret that encrypted the data: POSTERN_SECRET=new,old',
      );
    }
    const key = derive(secret, `seal ${table}`, 32);
    this.keys.set(name, key);
    return key;
  }
}
