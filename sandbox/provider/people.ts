import { createHash } from 'node:crypto';
import { z } from 'zod';

export const personSchema = z.object({
  name: z.string().nullable(),
  email: z.string().nullable(),
  emailVerified: z.boolean(),
});
export type Person = z.infer<typeof personSchema>;

/** One for each case that an application should be ready for, by the value that the form posts. */
export const INVENTED_PEOPLE = new Map<string, Person>([
  ['alice', { name: 'Alice Archer', email: 'alice@example.com', emailVerified: true }],
  ['bob', { name: 'Bob Baker', email: 'bob@example.com', emailVerified: true }],
  ['carol', { name: 'Carol Cooper', email: 'carol@example.com', emailVerified: false }],
  ['dave', { name: 'Dave Draper', email: null, emailVerified: false }],
]);

export const MAX_NAME_LENGTH = 100;
export const MAX_EMAIL_LENGTH = 254;

const emailSchema = z.string().trim().toLowerCase().max(MAX_EMAIL_LENGTH).regex(z.regexes.html5Email);

/** The person whom a `login_hint` names, if it is an email. */
export function hintedPerson(hint: string | undefined): Person | null {
  const email = emailSchema.safeParse(hint).data;
  if (!email) return null;
  const invented = [...INVENTED_PEOPLE.values()].find((person) => person.email === email);
  return invented ?? { name: email.slice(0, email.indexOf('@')), email, emailVerified: true };
}

/** The fields of the sign-in form. */
export interface PersonForm {
  person?: string;
  name?: string;
  email?: string;
  email_verified?: string;
}

export function chosenPerson(form: PersonForm): Person | { mistake: string } {
  if (form.person !== undefined) {
    const known = [...INVENTED_PEOPLE.keys()].join(', ');
    return INVENTED_PEOPLE.get(form.person) ?? { mistake: `The test user must be one of ${known}.` };
  }
  const name = form.name?.trim() || null;
  if (name && name.length > MAX_NAME_LENGTH) {
    return { mistake: `A name can have at most ${MAX_NAME_LENGTH} characters.` };
  }
  if (!form.email?.trim()) {
    return name
      ? { name, email: null, emailVerified: false }
      : { mistake: 'Enter a name, an email or both.' };
  }
  const email = emailSchema.safeParse(form.email).data;
  if (!email) return { mistake: 'Enter an email such as erin@example.com.' };
  return { name, email, emailVerified: form.email_verified === 'true' };
}

/** People are told apart by email, so a name can change. Without one, the name has to do. */
function subjectOf({ name, email }: Person): string {
  const key = email ? `email:${email}` : `name:${name?.toLowerCase()}`;
  return createHash('sha256').update(key).digest('hex').slice(0, 24);
}

export function claimsOf(person: Person, scopes: string[]): Record<string, string | boolean> {
  const { name, email, emailVerified } = person;
  return {
    sub: subjectOf(person),
    ...(scopes.includes('profile') && name && { name }),
    ...(scopes.includes('email') && email && { email, email_verified: emailVerified }),
  };
}
