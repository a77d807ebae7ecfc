import { domainToUnicode } from 'node:url';
import fc from 'fast-check';
import { domainOf, maySpeakFor, toDomain } from '../../src/upstream/kit/email-domains.js';

const check = (property) => fc.assert(property, { seed: 1 });
const label = fc.stringMatching(/^[a-wäéñ][a-z0-9äéñ]{0,8}$/);
const domain = fc.array(label, { minLength: 2, maxLength: 4 }).map((labels) => labels.join('.'));
const anything = fc.string({
  unit: fc.oneof(fc.constantFrom(...'.@/#%2E。\u00ad1a'), fc.string({ unit: 'binary', maxLength: 1 })),
});

test('every spelling of a domain is the same domain', () => {
  check(
    fc.property(domain, (name) => {
      const ascii = toDomain(name);
      expect(domainToUnicode(ascii)).toBe(name);
      for (const spelling of [
        name.toUpperCase(),
        name.normalize('NFD'),
        `${name}.`,
        ascii,
        ascii.toUpperCase(),
      ])
        expect(maySpeakFor([ascii], `ada@${spelling}`)).toBe(true);
    }),
  );
});

test('only the whole domain matches', () => {
  check(
    fc.property(
      domain,
      label,
      fc.constantFrom('', '.', '@', '/', '#', '?', ':', '\\', '%2E', ' '),
      (name, more, joint) => {
        for (const other of [more + joint + name, name + joint + more])
          expect(maySpeakFor([toDomain(name)], `ada@${other}`)).toBe(false);
        expect(maySpeakFor([toDomain(name)], null)).toBe(false);
      },
    ),
  );
});

test('any text gives no domain, or one that is already in its stored form', () => {
  check(
    fc.property(anything, domain, (text, name) => {
      for (const found of [
        toDomain(text),
        domainOf(text),
        toDomain(text + name),
        domainOf(`a@${name}${text}`),
      ]) {
        if (found !== undefined) expect(found).toMatch(/^[a-z0-9_-]+(\.[a-z0-9_-]+)+$/);
        expect(found && toDomain(found)).toBe(found);
      }
    }),
  );
});
