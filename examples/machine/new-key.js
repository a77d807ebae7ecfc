import { generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';

const { KEY_FILE } = process.env;
if (!KEY_FILE) throw new Error('Set KEY_FILE.');

const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
writeFileSync(KEY_FILE, privateKey.export({ format: 'pem', type: 'pkcs8' }), { mode: 0o600, flag: 'wx' });
console.log(JSON.stringify({ keys: [publicKey.export({ format: 'jwk' })] }));
