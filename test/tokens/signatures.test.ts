import { execFile } from 'node:child_process';
import { generateKeyPairSync, sign } from 'node:crypto';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { Signatures } from '../../src/domain/tokens/signatures.js';
import { afterTest, recordingLog } from '../platform/fixtures.js';

const keys = [1, 2].map(() => generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey);
const expected = (text: string, key = keys[0]) =>
  sign('sha256', Buffer.from(text), key).toString('base64url');
const texts = Array.from({ length: 40 }, (_, number) => `text ${number}`);

function start() {
  const { lines, log } = recordingLog();
  const signatures = new Signatures(log);
  afterTest(() => signatures.close());
  return { signatures, lines };
}

test('each text gets its own signature by its own key, also beyond the thread’s backlog', async () => {
  const { signatures, lines } = start();
  const orders = fc.array(fc.tuple(fc.string(), fc.constantFrom(...keys)), { maxLength: 40, size: 'max' });
  await fc.assert(
    fc.asyncProperty(orders, async (all) => {
      expect(await Promise.all(all.map(([text, key]) => signatures.sign(text, key)))).toEqual(
        all.map(([text, key]) => expected(text, key)),
      );
    }),
    { seed: 17, numRuns: 15 },
  );
  expect(lines).toEqual([]);
});

test('when the thread ends, nothing that waited is lost and signing goes on', async () => {
  const { signatures } = start();
  const waiting = Promise.all(texts.map((text) => signatures.sign(text, keys[0])));
  await signatures.close();
  expect(await waiting).toEqual(texts.map((text) => expected(text)));
  expect(await signatures.sign('later', keys[0])).toBe(expected('later'));
});

test('a key that cannot sign fails alone', async () => {
  const { signatures, lines } = start();
  const { publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const outcomes = await Promise.allSettled(
    [keys[0], publicKey, keys[1]].map((key) => signatures.sign('text', key)),
  );
  expect(outcomes).toMatchObject([
    { value: expected('text') },
    { status: 'rejected' },
    { value: expected('text', keys[1]) },
  ]);
  expect(lines.join()).toContain('without their own thread');
});

test('tokens are signed where Node allows no thread', async () => {
  const script = `
    import { generateKeyPairSync } from 'node:crypto';
    import { Signatures } from './dist/src/domain/tokens/signatures.js';
    const signatures = new Signatures({ warn: (_, message) => console.log(message) });
    console.log((await signatures.sign('text', generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey)).length);`;
  const permission = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const args = [permission, '--allow-fs-read=*', '--input-type=module', '-e', script];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  expect(stdout).toBe('Tokens are signed without their own thread\n342\n');
});
