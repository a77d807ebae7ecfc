import { createBrowserRouter } from 'react-router';
import { InvitationPage } from './pages/invitation/invitation-page.js';
import { RequireSecondFactor } from './pages/second-factor/require-second-factor.js';
import { SignInPage } from './pages/sign-in/sign-in-page.js';
import { ApplicationLayout, HomeLayout, RequireRight, RequireSignIn, Root } from './shell/layouts.js';
import { lazyPage } from './shell/lazy-page.js';
import { Crash, NotFound } from './ui/problems.js';

const applicationRoutes = [
  { index: true, ...lazyPage(() => import('./pages/overview/overview-page.js'), 'OverviewPage') },
  {
    path: 'quickstart',
    ...lazyPage(() => import('./pages/quickstart/quickstart-page.js'), 'QuickstartPage'),
  },
  { path: 'clients', ...lazyPage(() => import('./pages/clients/clients-page.js'), 'ClientsPage') },
  { path: 'clients/:clientId', ...lazyPage(() => import('./pages/client/client-page.js'), 'ClientPage') },
  { path: 'resources', ...lazyPage(() => import('./pages/resources/resources-page.js'), 'ResourcesPage') },
  {
    path: 'resources/:resourceId',
    ...lazyPage(() => import('./pages/resource/resource-page.js'), 'ResourcePage'),
  },
  {
    path: 'resources/outside-clients/:outsideClientId',
    ...lazyPage(() => import('./pages/outside-client/outside-client-page.js'), 'OutsideClientPage'),
  },
  { path: 'providers', ...lazyPage(() => import('./pages/providers/providers-page.js'), 'ProvidersPage') },
  {
    path: 'providers/:configId',
    ...lazyPage(() => import('./pages/provider/provider-page.js'), 'ProviderPage'),
  },
  { path: 'login-hook', ...lazyPage(() => import('./pages/login-hook/login-hook-page.js'), 'LoginHookPage') },
  { path: 'users', ...lazyPage(() => import('./pages/users/users-page.js'), 'UsersPage') },
  { path: 'users/:userId', ...lazyPage(() => import('./pages/user/user-page.js'), 'UserPage') },
  {
    path: 'connections',
    ...lazyPage(() => import('./pages/connections/connections-page.js'), 'ConnectionsPage'),
  },
  { path: 'audit-log', ...lazyPage(() => import('./pages/audit-log/audit-log-page.js'), 'AuditLogPage') },
  { path: 'webhooks', ...lazyPage(() => import('./pages/webhooks/webhooks-page.js'), 'WebhooksPage') },
  {
    path: 'webhooks/:webhookId',
    ...lazyPage(() => import('./pages/webhook/webhook-page.js'), 'WebhookPage'),
  },
  { path: 'members', ...lazyPage(() => import('./pages/members/members-page.js'), 'MembersPage') },
  { path: 'settings', ...lazyPage(() => import('./pages/settings/settings-page.js'), 'SettingsPage') },
  {
    element: <RequireRight right="canEdit" />,
    children: [
      { path: 'users/import', ...lazyPage(() => import('./pages/import/import-page.js'), 'ImportPage') },
      {
        path: 'providers/new',
        ...lazyPage(() => import('./pages/marketplace/marketplace-page.js'), 'MarketplacePage'),
      },
      {
        path: 'providers/new/:providerId',
        ...lazyPage(() => import('./pages/provider/new-provider-page.js'), 'NewProviderPage'),
      },
    ],
  },
  {
    element: <RequireRight right="isOwner" />,
    children: [
      { path: 'api-keys', ...lazyPage(() => import('./pages/api-keys/api-keys-page.js'), 'ApiKeysPage') },
    ],
  },
  { path: '*', element: <NotFound what="page" /> },
];

const homeRoutes = [
  { index: true, ...lazyPage(() => import('./pages/applications/applications-page.js'), 'ApplicationsPage') },
  { path: 'account', ...lazyPage(() => import('./pages/account/account-page.js'), 'AccountPage') },
  { path: '*', element: <NotFound what="page" /> },
];

export const router = createBrowserRouter([
  {
    element: <Root />,
    errorElement: <Crash />,
    children: [
      { path: 'sign-in', element: <SignInPage /> },
      { path: 'setup', element: <InvitationPage /> },
      {
        element: <RequireSecondFactor />,
        children: [
          { path: 'invite', element: <InvitationPage /> },
          {
            element: <RequireSignIn />,
            children: [
              { element: <HomeLayout />, children: homeRoutes },
              {
                path: 'applications/:applicationId',
                element: <ApplicationLayout />,
                children: applicationRoutes,
              },
            ],
          },
        ],
      },
    ],
  },
]);
