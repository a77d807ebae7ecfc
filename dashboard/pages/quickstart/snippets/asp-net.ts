import {
  isPlainRoute,
  pathOf,
  quote,
  SCOPE,
  secretsToSet,
  type Snippet,
  type SnippetValues,
} from './snippet.js';

function program({ clientId, apiUrl, redirectUri, postLogoutUri, isConfidential }: SnippetValues): string {
  const overHttp = apiUrl.startsWith('http:')
    ? '\n        options.RequireHttpsMetadata = false; // Only while Postern is on http.'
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
        options.ResponseType = "code"; // Its default is the implicit flow, which Postern refuses.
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

export const aspNet: Snippet = {
  name: 'ASP.NET Core',
  setUp: (values) =>
    `Run \`dotnet add package Microsoft.AspNetCore.Authentication.OpenIdConnect\`.${secretsToSet(values)} Serve it at the redirect URI’s host and port, on https, which its login cookies need. Then open \`/login\`.`,
  files: (values) => ({ 'Program.cs': program(values) }),
  usualRedirectUri: 'https://localhost:5001/signin-oidc',
  fits: (uri) => uri.startsWith('https:') && isPlainRoute(uri),
  // Its handler takes over that path, so it cannot be a page of the site.
  afterSignOut: '/signout-callback-oidc',
};
