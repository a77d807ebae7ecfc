import {
  isOriginAndPath,
  pathOf,
  quote,
  SCOPE,
  secretsToSet,
  type RedirectSnippet,
  type SnippetValues,
} from './snippet.js';

const CALLBACK_PATH = '/api/auth/callback/postern';

function auth({ clientId, apiUrl, isConfidential }: SnippetValues): string {
  const secret = isConfidential ? '\nconst clientSecret = process.env.POSTERN_CLIENT_SECRET ?? "";' : '';
  return `import NextAuth from "next-auth";

const issuer = ${quote(apiUrl)};
const clientId = ${quote(clientId)};${secret}

export const { handlers, auth, signIn, signOut } = NextAuth({
  providers: [
    {
      id: "postern",
      name: "Postern",
      type: "oidc",
      issuer,
      clientId,
      ${isConfidential ? 'clientSecret' : 'client: { token_endpoint_auth_method: "none" }'},
      authorization: { params: { scope: ${quote(SCOPE)} } },
      checks: ["pkce", "state", "nonce"],
    },
  ],
  callbacks: {
    // Auth.js generates a new user ID at each login. This keeps Postern's user ID.
    jwt: ({ token, account }) =>
      account ? { ...token, sub: account.providerAccountId, refreshToken: account.refresh_token } : token,
    session: ({ session, token }) => ({ ...session, user: { ...session.user, id: token.sub } }),
  },
  events: {
    // Auth.js only drops its cookie. This ends the session at Postern too.
    async signOut(message) {
      const token = "token" in message && message.token?.refreshToken;
      if (typeof token !== "string") return;
      const response = await fetch(issuer + "/oauth/revoke", {
        method: "POST",
        body: new URLSearchParams({ token, client_id: clientId${isConfidential ? ', client_secret: clientSecret' : ''} }),
      });
      if (!response.ok) throw new Error(await response.text());
    },
  },
});
`;
}

const ROUTE = `import { handlers } from "@/auth";

export const { GET, POST } = handlers;
`;

const PAGE = `import { auth, signIn, signOut } from "@/auth";

async function enter() {
  "use server";
  await signIn("postern");
}

async function leave() {
  "use server";
  await signOut();
}

export default async function Home() {
  const user = (await auth())?.user;
  if (!user) return <form action={enter}><button>Sign in</button></form>;
  return <form action={leave}>{user.email} <button>Sign out</button></form>;
}
`;

export const next: RedirectSnippet = {
  name: 'Next.js',
  summary: 'This adds login to a Next.js app with Auth.js 5.',
  steps: (values) => [
    'Run `npm install next-auth@beta`.',
    ...secretsToSet(values, 'AUTH_SECRET'),
    'Add the files below, and serve the app at the redirect URI’s host and port. In production, also set `AUTH_URL` to your site’s URL.',
  ],
  files: (values) => ({
    'auth.ts': auth(values),
    'app/api/auth/[...nextauth]/route.ts': ROUTE,
    'app/page.tsx': PAGE,
  }),
  usualRedirectUri: `http://localhost:3000${CALLBACK_PATH}`,
  fits: (uri) => isOriginAndPath(uri) && pathOf(uri) === CALLBACK_PATH,
  afterSignOut: 'stays',
};
