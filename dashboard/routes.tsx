import { createBrowserRouter } from 'react-router';
import { AccountPage } from './pages/account/account-page.js';
import { ApiKeysPage } from './pages/api-keys/api-keys-page.js';
import { ApplicationsPage } from './pages/applications/applications-page.js';
import { AuditLogPage } from './pages/audit-log/audit-log-page.js';
import { ClientPage } from './pages/client/client-page.js';
import { ClientsPage } from './pages/clients/clients-page.js';
import { ConnectionsPage } from './pages/connections/connections-page.js';
import { InvitationPage } from './pages/invitation/invitation-page.js';
import { MarketplacePage } from './pages/marketplace/marketplace-page.js';
import { MembersPage } from './pages/members/members-page.js';
import { OverviewPage } from './pages/overview/overview-page.js';
import { NewProviderPage } from './pages/provider/new-provider-page.js';
import { ProviderPage } from './pages/provider/provider-page.js';
import { ProvidersPage } from './pages/providers/providers-page.js';
import { QuickstartPage } from './pages/quickstart/quickstart-page.js';
import { RequireSecondFactor } from './pages/second-factor/require-second-factor.js';
import { SettingsPage } from './pages/settings/settings-page.js';
import { SignInPage } from './pages/sign-in/sign-in-page.js';
import { UserPage } from './pages/user/user-page.js';
import { UsersPage } from './pages/users/users-page.js';
import { WebhookPage } from './pages/webhook/webhook-page.js';
import { WebhooksPage } from './pages/webhooks/webhooks-page.js';
import { ApplicationLayout, HomeLayout, RequireRight, RequireSignIn, Root } from './shell/layouts.js';
import { Crash, NotFound } from './ui/problems.js';

const applicationRoutes = [
  { index: true, element: <OverviewPage /> },
  { path: 'quickstart', element: <QuickstartPage /> },
  { path: 'clients', element: <ClientsPage /> },
  { path: 'clients/:clientId', element: <ClientPage /> },
  { path: 'providers', element: <ProvidersPage /> },
  { path: 'providers/:configId', element: <ProviderPage /> },
  { path: 'users', element: <UsersPage /> },
  { path: 'users/:userId', element: <UserPage /> },
  { path: 'connections', element: <ConnectionsPage /> },
  { path: 'audit-log', element: <AuditLogPage /> },
  { path: 'webhooks', element: <WebhooksPage /> },
  { path: 'webhooks/:webhookId', element: <WebhookPage /> },
  { path: 'members', element: <MembersPage /> },
  { path: 'settings', element: <SettingsPage /> },
  {
    element: <RequireRight right="canEdit" />,
    children: [
      { path: 'providers/new', element: <MarketplacePage /> },
      { path: 'providers/new/:providerId', element: <NewProviderPage /> },
    ],
  },
  { element: <RequireRight right="isOwner" />, children: [{ path: 'api-keys', element: <ApiKeysPage /> }] },
  { path: '*', element: <NotFound what="page" /> },
];

const homeRoutes = [
  { index: true, element: <ApplicationsPage /> },
  { path: 'account', element: <AccountPage /> },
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
