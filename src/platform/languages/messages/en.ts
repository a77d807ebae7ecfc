// Every other file in this folder translates this one, and is named for its BCP 47 tag. `{name}` is filled in.
const english = {
  // On several pages
  continue: 'Continue',
  allow: 'Allow',
  deny: 'Deny',
  tryAgain: 'Try again',
  backTo: 'Back to {application}',
  backToApp: 'Back to the app',
  goBack: 'Go back',
  closeTab: 'Close this page',
  securedBy: 'Secured by Postern',
  terms: 'Terms',
  privacy: 'Privacy policy',
  support: 'Get help',
  quoteReference: 'If you ask for help, quote this reference:',

  // Choosing a provider
  signInTo: 'Sign in to {application}',
  chooseHow: 'Choose how to continue.',
  linkAccount: 'Link another account',
  chooseToLink: 'Choose the account that you want to link to your {application} account.',
  noProviders:
    'There is no way to sign in yet. An administrator of this application needs to add a provider.',
  continueWith: 'Continue with {provider}',
  lastUsed: 'Last used',
  workEmail: 'Work email',
  noProviderForEmail: 'There is no company sign-in for this email. Check it, or sign in another way.',

  // On the way
  returning: 'Returning to the application',
  oneMoreStep: 'One more step',
  loadedAhead: 'Your browser loaded this page ahead of time, so nothing has happened yet.',

  // Signing in a TV or a terminal
  signInDevice: 'Sign in a device',
  enterCode: 'Enter the code that your device shows.',
  code: 'Code',
  wrongCode: 'This code is wrong, was used, or has expired. Check it, or get a new one on your device.',
  signInDeviceTo: 'Sign in a device to {application}?',
  checkCode: 'Check that your device shows this code.',
  application: 'Application',
  client: 'Client',
  askedFrom: 'IP address',
  unknownAddress: 'Unknown',
  deviceWarning:
    'Whoever has that device will get access to your account. If someone sent you this code or link, choose Deny.',
  deviceDenied: 'You denied the request',
  codeNoLongerWorks: 'The device was not signed in, and its code no longer works.',
  deviceSignedIn: 'Your device is signed in',
  goBackToClient: 'You can close this page and go back to {client}.',
  deviceNotSignedIn: 'Your device was not signed in',
  getNewCode: 'To try again, get a new code on your device.',
  codeStillWorks: 'The code on your device still works.',
  codeExpired: 'This code has expired or was used',
  startAgainOnDevice: 'Start again on your device to get a new code.',

  // Why a login was refused
  accountExists: 'An account with this email already exists. Sign in the way you did before.',
  signUpDisabled: 'New accounts cannot be created with this provider.',
  userDisabled: 'This account is disabled.',
  userCancelled: 'The sign-in was cancelled at the provider.',
  accountNotAllowed: 'This account is not allowed to sign in here.',
  providerRequired: 'Your organization requires you to sign in with its own provider.',
  deniedByHook: 'The application refused this sign-in.',
  hookFailed: 'The application could not confirm this sign-in. Please try again.',
  notSignedIn: 'You were not signed in',
  attemptExpired: 'The sign-in took more than 10 minutes. Please try again.',
  providerDisabled: 'This sign-in method is no longer available.',
  providerChanged: 'The sign-in settings changed while you were signing in. Please try again.',
  providerUnavailable: 'The provider could not be reached. Please try again.',
  providerError: 'The sign-in failed at the provider.',

  // Consent to an outside client
  letAppUse: 'Let an outside app use {resource}?',
  appNotChecked: '{application} did not make this app, and has not checked it.',
  callsItself: 'Claimed name',
  describedAt: 'Published by',
  returnsTo: 'Redirects to',
  accessTo: 'Access to',
  willBeAbleTo: 'It will be able to',
  useAsYou: 'Use {resource} on your behalf, until it is signed out',
  usePermission: 'Use the permission “{scope}”',
  seeProfile: 'See your name, username and picture',
  seeEmail: 'See your email',
  seeGroups: 'See the groups that you are in',
  useProviderAccount: 'Let {resource} use your {provider} account for this app',
  goesToDevice: 'The access goes to a program on this device, and any program can use this name.',
  goesToHost: 'The access goes to whoever runs {host}.',
  denyIfNotYou: 'If you did not just start this yourself, choose Deny.',

  // Signing out
  signOutQuestion: 'Do you want to sign out?',
  signsOutOf: 'You will be signed out of {application} in this browser.',
  signsOutOfAll: 'You will be signed out of all applications that use this sign-in service in this browser.',
  signOut: 'Sign out',
  staySignedIn: 'Stay signed in',
  stillSignedIn: 'You are still signed in',
  signedOut: 'You are signed out',
  closePage: 'You can close this page.',
  nothingToSignOut: 'There is no session to sign out of',
  namesNoSession:
    'This link does not say which session to end. If you are still signed in, sign out in the application.',
  signOutLinkNotValid: 'This sign-out link is not valid',
  nobodySignedOut: 'Nobody was signed out.',

  // A login that cannot go on
  startAgain: 'Go back to the application and sign in again.',
  linkNotValid: 'This sign-in link is not valid',
  incompleteOrOld: 'The link is incomplete or has expired.',
  otherBrowser: 'This sign-in began in another browser',
  orCookiesBlocked: 'This can also happen when your browser blocks cookies.',
  linkUsed: 'This sign-in link was already used',
  worksOnce:
    'A sign-in link works only once. Go back to the application, where you may already be signed in.',
  alreadyOver: 'This sign-in has already ended',
  linkIncomplete: 'This sign-in link is incomplete',
  unknownApplication: 'Unknown application',
  addressNotRegistered: 'This redirect URL is not registered',
  addressRemoved: 'This redirect URL is no longer registered',
  removedMeanwhile: 'An administrator removed it while you were signing in.',
  appCannotSignIn: 'This app cannot sign in here',
  blockedBy: 'An administrator of {application} has blocked it.',
  removedBy: 'An administrator of {application} has removed it.',
  notSetUp: 'The application that sent you here is not set up correctly.',

  // A request that was not served
  formNotAccepted: 'This form was not accepted',
  pageExpired: 'This page has expired',
  staleOrNoCookies:
    'The page is too old, it came from another site or browser, or this browser blocks cookies.',
  nothingHere: 'Page not found',
  onlySignsIn: 'This site is only for signing in. Start from the application that you want to use.',
  tooManyRequests: 'Too many requests',
  waitAndRetry: 'Please wait a moment, and try again.',
  unavailable: 'Sign-in is unavailable',
  wentWrong: 'Something went wrong',
  unreadable: 'This request cannot be read',
};

export type Messages = Record<keyof typeof english, string>;
export default english;
