import fc from 'fast-check';
import { person, type TestApplication } from '../support/application.js';
import { launchPostern, usePostern } from '../support/postern.js';

const NAMES = [
  'İbrahim Kaya',
  'IŞIK Irmak',
  'ΟΔΥΣΣΕΑΣ Παππάς',
  'Élodie Straße',
  'ǅenan Ⅷ',
  '@mira',
  'Mira @ Work',
  'mira@elsewhere.example',
  '0193f7a2-0000-7000-8000-000000000000',
  '100% a_b \\ ?',
  ...fc
    .sample(fc.string({ unit: 'grapheme', minLength: 1, maxLength: 8 }), { seed: 20_261_222, numRuns: 10 })
    .map((name) => `Ñ${name}ß`),
];

test.each([
  ['C', `locale_provider libc locale 'C'`],
  ['C.UTF-8', `locale_provider builtin builtin_locale 'C.UTF-8'`],
  ['Turkish', `locale_provider icu icu_locale 'tr-TR'`],
])('in a database with the locale %s, every user is found by their exact name', async (_name, options) => {
  const postern = await launchPostern({}, 'task', `template template0 ${options}`);
  try {
    const application = await postern.createApplication();
    const found = async (text: string) =>
      (await application.read(`users(search: ${JSON.stringify(text)}) { nodes { id } }`)).users.nodes;
    for (const given of NAMES) {
      const { userId } = await application.login(person({ name: given }));
      const { name } = (await application.read(`user(id: "${userId}") { name }`)).user;
      expect([name, await found(name)]).toEqual([name, [{ id: userId }]]);
    }
    const { userId } = await application.login(person({ name: 'Zoë Brontë'.normalize('NFD') }));
    expect(await found('Zoë Brontë')).toEqual([{ id: userId }]);
  } finally {
    await postern.stop();
  }
});

describe('a search', () => {
  const postern = usePostern();
  let shop: TestApplication;
  const found = async (search: string) => {
    const argument = `search: ${JSON.stringify(search)}`;
    const { users, connections } = await shop.read(
      `users(${argument}) { nodes { name } } connections(${argument}) { nodes { user { name } } }`,
    );
    expect(connections.nodes.map(({ user }) => user)).toEqual(users.nodes);
    return users.nodes.map(({ name }) => name);
  };

  const GRACE = 'Grace Brewster Murray-Hopper (Navy)';
  beforeAll(async () => {
    shop = await postern.createApplication();
    await shop.login(person({ name: GRACE, email: 'admiral@fleet.example', subject: '190612' }));
    await shop.login(person({ name: 'Alan Turing', email: 'prof@lab.fleet.example' }));
    await (await postern.createApplication()).login(person({ name: GRACE, subject: '555777' }));
  });

  test.each([
    'hop',
    'BREW',
    'navy',
    'hopper gr',
    'Murray-H',
    'fleet.example',
    '@Fleet.example',
    'admi',
    '190612',
  ])('for %s finds her', async (search) => expect(await found(search)).toEqual([GRACE]));

  test.each([
    'opper',
    'grace turing',
    'fleet',
    '1906',
    '555777',
    '%',
    '-',
    "' | 'grace",
    '!x',
    'x:* | g',
    '\\',
    'ᾂ'.repeat(255),
  ])('for %s finds nobody', async (search) => expect(await found(search)).toEqual([]));

  test('finds a user by the start of each word of any name', async () => {
    const word = fc.string({
      unit: fc.oneof(
        fc.constantFrom(...`'\\&|!<>*%`),
        fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
      ),
      maxLength: 5,
    });
    const words = fc.array(
      word.map((text) => [...`ж${text.replace(/\s/g, '')}`]),
      { minLength: 1, maxLength: 3 },
    );
    await fc.assert(
      fc.asyncProperty(words, fc.nat(), fc.nat(), async (characters, which, length) => {
        const name = characters.map((each) => each.join('')).join(' ');
        await postern.sql(`update users set name = $name$${name}$name$ where email like 'prof@%'`);
        const chosen = characters[which % characters.length];
        expect(await found(chosen.slice(0, 1 + (length % chosen.length)).join(''))).toEqual([name]);
      }),
      { seed: 20_261_225, numRuns: 40 },
    );
  });
});
