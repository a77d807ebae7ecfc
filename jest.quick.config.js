// The inner loop: the rules and the routes, with no browser, no second process and no build.
import config from './jest.config.js';

export default {
  ...config,
  roots:
    'access account admission clients configuration connections devices docs events graphql imports login rest single-sign-on tokens upstream users'
      .split(' ')
      .map((name) => `test/${name}`),
  testPathIgnorePatterns: [
    'odd-values',
    'access/rights',
    'several-grants',
    'events/live',
    'graphql/websocket',
    'two-processes',
    'imports/commands',
    'configuration/commands',
  ],
};
