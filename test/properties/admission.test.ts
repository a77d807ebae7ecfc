import fc from 'fast-check';
import { admits, parseAllowlist } from '../../src/domain/admission/allowlist.js';
import { customClaims } from '../../src/domain/tokens/formats/custom-claims.js';
import { username, usernameStem } from '../../src/domain/users/usernames.js';
import { Problem } from '../../src/platform/errors/problem.js';
import { cleanGroupName } from '../../src/upstream/group-names.js';
import { nextByLink } from '../../src/upstream/kit/paging.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
const options = { seed: 16, numRuns: 1000 };
const soup = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });
const address = fc.emailAddress().filter((email) => !email.includes('*'));
const verified = (email: string) => ({ email, emailVerified: true, emailStatus: 'current', groups: [] });
const CONFIGS = [{ slug: 'corp', providerId: 'oidc', groups: ['a', 'a@b.c'] }];

test('a domain admits its own verified addresses and no near miss', () => {
  fc.assert(
    fc.property(address, fc.stringMatching(/^[a-z.-]{1,4}$/), (email, extra) => {
      const [local, domain] = email.split('@');
      const list = parseAllowlist([`@${domain.toUpperCase()}`], []);
      expect(admits(list, [verified(email)])).toBe(true);
      const misses = [
        `${email}${extra}`,
        `${local}@${extra}${domain}`,
        `${domain}@${extra}.invalid`,
        `${email}@x.invalid`,
      ];
      expect(admits(list, misses.map(verified))).toBe(false);
      expect(
        admits(list, [{ ...verified(email), emailVerified: false, groups: [email, `@${domain}`] }]),
      ).toBe(false);
    }),
    options,
  );
});

test('an entry is refused by name, or stored in a form that parses to itself and admits someone', () => {
  let accepted = 0;
  fc.assert(
    fc.property(soup('a', 'A', 'b.c', '@', '@b.c', '.', ':', 'corp:', '*', ' ', ','), (typed) => {
      let list: string[];
      try {
        list = parseAllowlist([typed], CONFIGS);
      } catch (error) {
        expect(error).toBeInstanceOf(Problem);
        return expect(error.message).toContain(JSON.stringify(typed));
      }
      accepted += 1;
      expect(parseAllowlist(list, CONFIGS)).toEqual(list);
      const someone = { ...verified(list[0].replace(/^@/, 'x@')), groups: ['corp:a', 'corp:a@b.c'] };
      expect(admits(list, [someone])).toBe(true);
    }),
    { ...options, numRuns: 5000 },
  );
  expect(accepted).toBeGreaterThan(20);
});

test('the database locks out exactly those whom a login would refuse', async () => {
  const app = await postern.createApplication({}, ['google']);
  await app.configure('oidc', {
    slug: 'corp',
    groups: CONFIGS[0].groups,
    settings: { issuer: 'https://id.example.com' },
  });
  const { userId } = await app.login();
  const evidence = fc.record({
    email: fc.constantFrom(null, 'a@b.c', 'x@b.c', 'a@b.c.d', 'corp:a@b.c', 'a@x.y@b.c'),
    emailVerified: fc.boolean(),
    emailStatus: fc.constantFrom('current', 'omitted', 'released'),
    groups: fc.subarray(['corp:a', 'corp:a@b.c']),
  });
  await fc.assert(
    fc.asyncProperty(fc.subarray(['a@b.c', '@b.c', 'corp:a', 'corp:a@b.c']), evidence, async (list, held) => {
      await postern.sql(
        `update connections set email = ${held.email && `'${held.email}'`}, email_verified = ${held.emailVerified},
           email_status = '${held.emailStatus}', groups = '${JSON.stringify(held.groups)}' where user_id = '${userId}'`,
      );
      const { found } = await app.read(
        `found: usersLockedOutBy(allowlist: ${JSON.stringify(list)}) { totalCount }`,
      );
      expect(found.totalCount).toBe(admits(list, [held]) ? 0 : 1);
    }),
    { ...options, numRuns: 120 },
  );
});

test('a clean group name stays as it is', () => {
  const typed = soup('a', 'B', '7', '/', '@', ' ', 'teams/', 'https://github.com/', 'orgs/', '.', '\n');
  fc.assert(
    fc.property(fc.constantFrom('github', 'gitlab', 'discord', 'oidc'), typed, (provider, pasted) => {
      const name = cleanGroupName(provider, pasted);
      if (name !== undefined) expect(cleanGroupName(provider, name)).toBe(name);
    }),
    { ...options, numRuns: 5000 },
  );
});

test('the next page is found wherever the Link header has it', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(['prev', 'next', 'last', 'first']), (relations) => {
      const link = relations
        .map((rel) => `<https://api.github.com/user/orgs?page=${rel}>; rel="${rel}"`)
        .join(', ');
      expect(nextByLink([], { link })).toEqual(relations.includes('next') ? { page: 'next' } : undefined);
    }),
    options,
  );
});

test('any handle and address give a username that an admin could have set', () => {
  const text = fc.option(
    fc.oneof(fc.string({ unit: 'binary' }), fc.string({ maxLength: 200, size: 'max' })),
    { nil: undefined },
  );
  fc.assert(
    fc.property(text, text, (handle, email) => {
      const stem = usernameStem({ handle, email });
      expect(username.parse(`${stem}-12345678901234`)).toMatch(/^[A-Za-z\d]/);
    }),
    options,
  );
});

test('claims are refused, or come out as the JSON that went in', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
      const { success, data } = customClaims.safeParse({ 'x-value': value });
      if (success) expect(JSON.stringify(data)).toBe(JSON.stringify({ 'x-value': value }));
      else expect(JSON.stringify(value)).toMatch(/e\+|\d{16}|\\u0000|__proto__/);
    }),
    options,
  );
});
