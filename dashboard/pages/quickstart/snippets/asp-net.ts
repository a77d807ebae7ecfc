import {
  isPlainRoute,
  pathOf,
  quote,
  SCOPE,
  secretsToSet,
  type RedirectSnippet,
  type SnippetValues,
} from './snippet.js';

function program({ clientId, apiUrl, redirectUri, postLogoutUri, isConfidential }: SnippetValues): string {
  const overHttp = apiUrl.startsWith('http:')
    ? '\n        options.RequireHttpsMetadata = false; // Remove this once Postern uses HTTPS.'
    : '';
  const secret = isConfidential
    ? '\n        options.ClientSecret = builder.Configuration["POSTERN_CLIENT_SECRET"];'
    : '';
  const scopes = SCOPE.split(' ').map((scope) => `options.Scope.Add(${quote(scope)});`);
  return `using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;

var builder = WebApplication.CreateBuilder(args);

builder.Services
    .AddAuthentication(options =>
    {
        options.DefaultScheme = "Cookies";
        options.DefaultChallengeScheme = "Postern";
    })
    .AddCookie("Cookies")
    .AddOpenIdConnect("Postern", options =>
    {
        options.Authority = ${quote(apiUrl)};${overHttp}
        options.ClientId = ${quote(clientId)};${secret}
        options.CallbackPath = ${quote(pathOf(redirectUri))};
        options.SignedOutCallbackPath = ${quote(pathOf(postLogoutUri))};
        options.ResponseType = "code"; // The default is the implicit flow, which Postern refuses.
        options.UsePkce = true;
        options.Scope.Clear();
        ${scopes.join('\n        ')}
        options.SaveTokens = true; // Signing out needs the ID token.
        options.MapInboundClaims = false; // Claims keep their names, such as "sub".
        options.TokenValidationParameters.NameClaimType = "name";
    });

var app = builder.Build();
app.UseAuthentication();

AuthenticationProperties ThenHome() => new() { RedirectUri = "/" };

app.MapGet("/", (ClaimsPrincipal user) =>
    new { id = user.FindFirst("sub")?.Value, email = user.FindFirst("email")?.Value });
app.MapGet("/login", () => Results.Challenge(ThenHome()));
app.MapGet("/logout", () => Results.SignOut(ThenHome(), new[] { "Cookies", "Postern" }));

app.Run();
`;
}

export const aspNet: RedirectSnippet = {
  name: 'ASP.NET Core',
  summary: 'This adds login to an ASP.NET Core site with Microsoft’s OpenID Connect handler.',
  steps: (values) => [
    'Run `dotnet add package Microsoft.AspNetCore.Authentication.OpenIdConnect`.',
    ...secretsToSet(values),
    'Serve the site over HTTPS, which its login cookies need, at the redirect URI’s host and port. Then open `/login`.',
  ],
  files: (values) => ({ 'Program.cs': program(values) }),
  usualRedirectUri: 'https://localhost:5001/signin-oidc',
  fits: (uri) => uri.startsWith('https:') && isPlainRoute(uri),
  // Its handler takes over that path, so it cannot be a page of the site.
  afterSignOut: '/signout-callback-oidc',
};
