import type { ProviderListing } from '../contract.js';
import type { ProviderDefinition } from '../kit/definition.js';
import { toListing } from '../kit/listing.js';
import { amazon } from './amazon.js';
import { apple } from './apple.js';
import { asana } from './asana.js';
import { atlassian } from './atlassian.js';
import { auth0 } from './auth0.js';
import { authentik } from './authentik.js';
import { battlenet } from './battlenet.js';
import { bitbucket } from './bitbucket.js';
import { box } from './box.js';
import { cognito } from './cognito.js';
import { coinbase } from './coinbase.js';
import { digitalocean } from './digitalocean.js';
import { discord } from './discord.js';
import { dribbble } from './dribbble.js';
import { dropbox } from './dropbox.js';
import { epicgames } from './epicgames.js';
import { facebook } from './facebook.js';
import { figma } from './figma.js';
import { gitea } from './gitea.js';
import { github } from './github.js';
import { gitlab } from './gitlab.js';
import { google } from './google.js';
import { hubspot } from './hubspot.js';
import { huggingface } from './huggingface.js';
import { intuit } from './intuit.js';
import { kakao } from './kakao.js';
import { keycloak } from './keycloak.js';
import { kick } from './kick.js';
import { line } from './line.js';
import { linear } from './linear.js';
import { linkedin } from './linkedin.js';
import { mastodon } from './mastodon.js';
import { microsoft } from './microsoft.js';
import { naver } from './naver.js';
import { notion } from './notion.js';
import { oauth2 } from './oauth2.js';
import { oidc } from './oidc.js';
import { okta } from './okta.js';
import { onelogin } from './onelogin.js';
import { orcid } from './orcid.js';
import { patreon } from './patreon.js';
import { paypal } from './paypal.js';
import { pinterest } from './pinterest.js';
import { reddit } from './reddit.js';
import { roblox } from './roblox.js';
import { salesforce } from './salesforce.js';
import { sandbox } from './sandbox.js';
import { slack } from './slack.js';
import { spotify } from './spotify.js';
import { strava } from './strava.js';
import { tiktok } from './tiktok.js';
import { twitch } from './twitch.js';
import { vercel } from './vercel.js';
import { vk } from './vk.js';
import { webex } from './webex.js';
import { wechat } from './wechat.js';
import { wordpress } from './wordpress.js';
import { x } from './x.js';
import { xero } from './xero.js';
import { yahoo } from './yahoo.js';
import { yandex } from './yandex.js';
import { zitadel } from './zitadel.js';
import { zoom } from './zoom.js';

/** Most used first. */
const CATALOG = [
  google,
  github,
  microsoft,
  apple,
  facebook,
  linkedin,
  x,
  discord,
  slack,
  gitlab,
  oidc,
  oauth2,
  bitbucket,
  twitch,
  spotify,
  amazon,
  dropbox,
  atlassian,
  salesforce,
  zoom,
  notion,
  reddit,
  okta,
  auth0,
  keycloak,
  cognito,
  authentik,
  zitadel,
  onelogin,
  figma,
  linear,
  line,
  kakao,
  naver,
  yahoo,
  yandex,
  vk,
  paypal,
  box,
  hubspot,
  huggingface,
  gitea,
  patreon,
  strava,
  tiktok,
  battlenet,
  roblox,
  kick,
  coinbase,
  dribbble,
  pinterest,
  xero,
  intuit,
  orcid,
  wordpress,
  asana,
  digitalocean,
  vercel,
  mastodon,
  wechat,
  epicgames,
  webex,
  sandbox,
];

const byId = new Map(CATALOG.map((provider) => [provider.id, provider]));
const listings = new Map(CATALOG.map((provider) => [provider, toListing(provider)]));

export function findDefinition(id: string): ProviderDefinition | undefined {
  return byId.get(id.trim().toLowerCase());
}

export function listProviders(): ProviderListing[] {
  return [...listings.values()];
}

export function findProvider(id: string): ProviderListing | undefined {
  const provider = findDefinition(id);
  return provider && listings.get(provider);
}
