// Every other file in this folder translates this one, and is named for its BCP 47 tag. `{name}` is filled in.
const english = {
  // On several pages
  continue: 'Continue',
  allow: 'Allow',
  deny: 'Deny',
  tryAgain: 'Try again',
  backTo: 'Back to {application}',
  securedBy: 'Secured by Postern',
  terms: 'Terms',
  privacy: 'Privacy policy',
  support: 'Get help',
  quoteReference: 'If you ask for help, quote this reference:',

  // Choosing a provider
  signInTo: 'Sign in to {application}',
  chooseHow: 'Choose how to continue.',
  noProviders:
    'There is no way to sign in yet. An administrator of this application needs to add a provider.',
  continueWith: 'Continue with {provider}',
  lastUsed: 'Last used',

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
  askedFrom: 'Asked from',
  unknownAddress: 'An unknown address',
  deviceWarning:
    'Whoever has that device gets into your account. If someone sent you this code or link, deny it.',
  deviceDenied: 'You denied the request',
  codeNoLongerWorks: 'The device was not signed in, and its code no longer works.',
  deviceSignedIn: 'Your device is signed in',
  goBackToClient: 'You can close this page, and go back to {client}.',
  deviceNotSignedIn: 'Your device was not signed in',
  getNewCode: 'To try again, get a new code on your device.',
  codeStillWorks: 'Its code still works.',
  codeExpired: 'This code has expired or was used',
  startAgainOnDevice: 'Start again on your device, to get a new one.',

  // Why a login was refused
  accountExists: 'An account with this e-mail address exists. Sign in the way you did before.',
  signUpDisabled: 'New accounts cannot be created with this provider.',
  userDisabled: 'This account is disabled.',
  userCancelled: 'The sign-in was cancelled at the provider.',
  accountNotAllowed: 'This account is not allowed to sign in here.',
  attemptExpired: 'The sign-in took more than 10 minutes. Please try again.',
  providerDisabled: 'This way of signing in is no longer available.',
  providerChanged: 'The sign-in settings changed while you were signing in. Please try again.',
  providerUnavailable: 'The provider could not be reached. Please try again.',
  providerError: 'The sign-in failed at the provider.',

  // Consent to an outside client
  letAppUse: 'Let an outside app use {resource}?',
  appNotChecked: '{application} did not make this app, and has not checked it.',
  callsItself: 'Calls itself',
  describedAt: 'Described at',
  returnsTo: 'Returns to',
  accessTo: 'Access to',
  willBeAbleTo: 'It will be able to',
  useAsYou: 'Use {resource} as you, until it is signed out',
  usePermission: 'Use the permission “{scope}”',
  seeProfile: 'See your name, username and picture',
  seeEmail: 'See your e-mail address',
  seeGroups: 'See the groups that you are in',
  useProviderAccount: 'Have {resource} use your {provider} account for it',
  goesToDevice: 'The access goes to a program on this device, and any program can use this name.',
  goesToHost: 'The access goes to whoever runs {host}.',
  denyIfNotYou: 'If you did not just start this yourself, deny it.',

  // Signing out
  signedOut: 'You are signed out',
  closePage: 'You can close this page.',
  nothingToSignOut: 'There is nothing to sign out of here',
  namesNoSession: 'This link names no session. If you are still signed in, sign out from the application.',
  signOutLinkNotValid: 'This sign-out link is not valid',
  nobodySignedOut: 'Nobody was signed out.',

  // A login that cannot go on
  startAgain: 'Go back to the application and sign in again.',
  linkNotValid: 'This sign-in link is not valid',
  incompleteOrOld: 'It is incomplete or too old.',
  otherBrowser: 'This sign-in began in another browser',
  orCookiesBlocked: 'Or this browser blocks cookies.',
  linkUsed: 'This sign-in link was already used',
  worksOnce: 'Each one works once. Go back to the application: you may be signed in already.',
  alreadyOver: 'This sign-in is already over',
  linkIncomplete: 'This sign-in link is incomplete',
  unknownApplication: 'Unknown application',
  addressNotRegistered: 'This return address is not registered',
  addressRemoved: 'This return address is no longer registered',
  removedMeanwhile: 'It was removed while you were signing in.',
  appCannotSignIn: 'This app cannot sign in here',
  blockedBy: 'An administrator of {application} has blocked it.',
  notSetUp: 'The application that sent you here is not set up correctly.',

  // A request that was not served
  formNotAccepted: 'This form was not accepted',
  otherSiteOrNoCookies: 'It came from another site, or this browser blocks cookies. Please start again.',
  nothingHere: 'There is nothing here',
  onlySignsIn: 'This address only signs people in. Start from the application you want to use.',
  tooManyRequests: 'Too many requests',
  waitAndRetry: 'Please wait a moment, and try again.',
  unavailable: 'Sign-in is unavailable',
  wentWrong: 'Something went wrong',
  unreadable: 'This request cannot be read',
};

export type Messages = Record<keyof typeof english, string>;
export default english;
