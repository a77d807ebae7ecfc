import { isPublicAddress, parseHostEntry } from '../../src/platform/private-hosts.js';

test.each(
  `0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.2 169.254.1.1 172.16.0.1 172.31.255.255 192.0.0.1 192.168.1.1
   198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255 :: ::1 fc00::1 fd12::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1
   ::ffff:10.0.0.1 ::ffff:a00:1 ::10.0.0.1 ::a00:1 ::ffff:0:a00:1 64:ff9b::a00:1 64:ff9b:1::1 2002:a00:1::
   2001::1 2001:db8::1 example.com 010.0.0.1`.split(/\s+/),
)('%s is not a public address', (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

test.each(['11.0.0.1', '172.32.0.1', '100.128.0.1', '2600::1', '::ffff:11.0.0.1', '64:ff9b::b00:1'])(
  '%s is a public address',
  (address) => {
    expect(isPublicAddress(address)).toBe(true);
  },
);

test.each([
  ['IDP.internal', { hostname: 'idp.internal' }],
  ['idp.internal:80', { hostname: 'idp.internal', port: 80 }],
  ['::1', { hostname: '[::1]' }],
  ['[0::1]:8443', { hostname: '[::1]', port: 8443 }],
  ['10.0.0.0/8', undefined],
  ['*.internal', undefined],
  ['idp.internal:70000', undefined],
  ['me@idp.internal', undefined],
])('the allowed host %s reads as %j', (entry, expected) => {
  expect(parseHostEntry(entry)).toEqual(expected);
});
