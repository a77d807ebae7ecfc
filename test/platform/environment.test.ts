import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { loadEnvironment } from '../../src/platform/settings/environment.js';
import { temporaryFolder } from './fixtures.js';

function load(content, environment = {}) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, '.env'), content);
  return loadEnvironment(folder, environment);
}

const SAMPLE = 'FIRST=1\n# comment\n\nSECOND=zoë\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', SAMPLE],
  ['UTF-8 with a byte-order mark and CRLF', `\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`],
  ['lone carriage returns', SAMPLE.replaceAll('\n', '\r')],
  ['UTF-16 from PowerShell', utf16(`\uFEFF${SAMPLE}`)],
  ['UTF-16 with no mark', utf16(SAMPLE)],
  ['big-endian UTF-16', utf16(`\uFEFF${SAMPLE}`).swap16()],
  [
    'a legacy code page in a comment only',
    Buffer.concat([Buffer.from('# é\n', 'latin1'), Buffer.from(SAMPLE)]),
  ],
])('a .env saved as %s is read', (_, content) => {
  expect(load(content)).toEqual({ FIRST: '1', SECOND: 'zoë' });
});

test.each([
  ['export A = b ', 'b'],
  ['A=pass#word$HOME==', 'pass#word$HOME=='],
  ['A=b # why', 'b'],
  ['A= # fill in', ''],
  ['A="b # c" # why', 'b # c'],
  ["A='C:\\new'", 'C:\\new'],
  ["A=it's", "it's"],
])('the line %s gives %j', (line, value) => {
  expect(load(line)).toEqual({ A: value });
});

test.each([
  ['a line with no =', 'A=1\nB: hunter2', /line 2 is not of the form NAME=value/],
  ['an open quote', 'A="hunter2', /line 1: A must have either a pair of straight quotes/],
  ["a word processor's quotes", 'A=“hunter2”', /line 1: A must have either a pair of straight quotes/],
  ['a legacy code page', Buffer.from('A=hunter2é', 'latin1'), /line 1: A is not UTF-8/],
  ['UTF-16 appended to UTF-8', Buffer.concat([Buffer.from('A=hunter2\n'), utf16('B=1')]), /mixes encodings/],
])('%s is named, without the value', (_, content, message) => {
  expect(() => load(content)).toThrow(message);
  expect(() => load(content)).not.toThrow('hunter2');
});

test('the real environment wins unless it is empty, and is left unchanged', () => {
  const real = Object.freeze({ A: 'real', B: '' });
  expect(load('A=file\nB=file\nONLY_IN_FILE=1', real)).toEqual({ A: 'real', B: 'file', ONLY_IN_FILE: '1' });
  expect(process.env.ONLY_IN_FILE).toBeUndefined();
});

test('the variables of any Kubernetes Service are ignored, and hide no setting', () => {
  const label = fc.stringMatching(/^[A-Z][A-Z0-9]{0,5}(_[A-Z0-9]{1,5})?$/);
  const suffix = fc.oneof(
    fc.constantFrom('', '_API', '_GATE', '_INTERNAL'),
    label.map((name) => `_${name}`),
  );
  const folder = temporaryFolder();
  writeFileSync(join(folder, '.env'), 'POSTERN_API_PORT=9000');
  const property = fc.property(
    suffix,
    label,
    fc.nat(65_535),
    fc.constantFrom('TCP', 'UDP', 'SCTP'),
    (suffix, portName, port, protocol) => {
      const [service, address] = [`POSTERN${suffix}`, `${protocol.toLowerCase()}://10.0.0.1:${port}`];
      const link = `${service}_PORT_${port}_${protocol}`;
      const added = {
        [`${service}_SERVICE_HOST`]: '10.0.0.1',
        [`${service}_SERVICE_PORT`]: `${port}`,
        [`${service}_SERVICE_PORT_${portName}`]: `${port}`,
        [`${service}_PORT`]: address,
        [link]: address,
        [`${link}_PROTO`]: protocol.toLowerCase(),
        [`${link}_PORT`]: `${port}`,
        [`${link}_ADDR`]: '10.0.0.1',
      };
      const own = { POSTERN_SANDBOX_PORT: `${port}`, POSTERN_URL: address };
      expect(loadEnvironment(folder, { ...added, ...own })).toEqual({ POSTERN_API_PORT: '9000', ...own });
    },
  );
  fc.assert(property, { seed: 1 });
});

test('no .env, or a folder of that name, is fine', () => {
  const folder = temporaryFolder();
  expect(loadEnvironment(folder, { A: '1' })).toEqual({ A: '1' });
  mkdirSync(join(folder, '.env'));
  expect(loadEnvironment(folder, { A: '1' })).toEqual({ A: '1' });
});
