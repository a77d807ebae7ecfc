import {
  isPlainRoute,
  pathOf,
  quote,
  SCOPE,
  secretsToSet,
  type RedirectSnippet,
  type SnippetValues,
} from './snippet.js';

function app({ clientId, apiUrl, redirectUri, postLogoutUri, port, isConfidential }: SnippetValues): string {
  const secret = isConfidential ? '\n    client_secret=os.environ["POSTERN_CLIENT_SECRET"],' : '';
  return `import os
from urllib.parse import urlencode

from authlib.integrations.flask_client import OAuth, OAuthError
from flask import Flask, redirect, session

app = Flask(__name__)
app.secret_key = os.environ["SESSION_SECRET"]

postern = OAuth(app).register(
    "postern",
    server_metadata_url=${quote(`${apiUrl}/.well-known/openid-configuration`)},
    client_id=${quote(clientId)},${secret}
    client_kwargs={"scope": ${quote(SCOPE)}, "code_challenge_method": "S256"},
)


@app.get("/")
def home():
    return {"user": session.get("user")}


@app.get("/login")
def login():
    return postern.authorize_redirect(${quote(redirectUri)})


@app.get(${quote(pathOf(redirectUri))})
def callback():
    try:
        tokens = postern.authorize_access_token()
    except OAuthError as error:
        return {"error": error.error, "description": error.description}, 400
    session["user"] = tokens["userinfo"]
    session["id_token"] = tokens["id_token"]
    return redirect("/")


@app.get("/logout")
def logout():
    query = urlencode({
        "client_id": postern.client_id,
        "id_token_hint": session.get("id_token", ""),
        "post_logout_redirect_uri": ${quote(postLogoutUri)},
    })
    session.clear()
    return redirect(postern.load_server_metadata()["end_session_endpoint"] + "?" + query)


if __name__ == "__main__":
    app.run(port=${port})
`;
}

export const flask: RedirectSnippet = {
  name: 'Python',
  summary: 'This adds login to a Flask server with Authlib.',
  steps: (values) => [
    'Run `pip install authlib flask requests`.',
    ...secretsToSet(values, 'SESSION_SECRET'),
    'Run `python app.py`, and open `/login` on your site.',
  ],
  files: (values) => ({ 'app.py': app(values) }),
  // Flask's own port, 5000, belongs to AirPlay on macOS.
  usualRedirectUri: 'http://localhost:3000/callback',
  fits: isPlainRoute,
  afterSignOut: 'anywhere',
};
