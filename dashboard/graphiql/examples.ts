const APPLICATIONS = `# Each tab holds an example. Ctrl+Enter runs it.
# You are signed in, so these act on real data.
#
# Your tabs, history and saved operations are
# erased when you sign out or close this browser
# tab. Export a collection to keep it.
query Applications {
  viewer {
    email
  }
  applications(first: 10) {
    totalCount
    nodes {
      id
      name
      role
      redirectUris
    }
  }
}
`;

const CREATE_APPLICATION = `# Run this, then reload the page to get examples
# that use the new application.
mutation CreateApplication {
  createApplication(input: { name: "My application" }) {
    application {
      id
    }
    errors {
      code
      field
      message
    }
  }
}
`;

const marketplace = (id: string): string => `query Marketplace {
  application(id: "${id}") {
    marketplace(search: "git") {
      id
      name
      isConfigured
      configFields {
        name
        required
      }
    }
  }
}
`;

const connections = (id: string): string => `# A connection is a user's account at a provider.
# For the next page, pass endCursor as \`after\`.
query Connections {
  application(id: "${id}") {
    connections(first: 10, status: ACTIVE) {
      totalCount
      nodes {
        id
        provider {
          name
        }
        user {
          name
          email
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
`;

const REVOKE_CONNECTION = `# This erases a connection's provider tokens and
# ends its sessions. The user can sign in again.
# Replace the id with one from the Connections tab.
mutation RevokeConnection {
  revokeConnection(id: "your-connection-id") {
    connection {
      id
      status
    }
    errors {
      code
      field
      message
    }
  }
}
`;

const configureProvider = (id: string): string => `# This adds Discord as a disabled provider, so
# users do not see it. Run it twice to see how a
# mutation reports a failure in \`errors\`.
mutation ConfigureProvider {
  configureProvider(
    applicationId: "${id}"
    input: {
      providerId: "discord"
      clientId: "your-client-id"
      clientSecret: "your-client-secret"
      isEnabled: false
    }
  ) {
    providerConfig {
      id
      callbackUrl
    }
    errors {
      code
      field
      message
    }
  }
}
`;

const events = (id: string): string => `# Run this, then sign in to the application
# or change it in another window.
subscription Events {
  events(applicationId: "${id}") {
    type
    createdAt
    data
  }
}
`;

/** Operations that are safe to run as they are. */
export function examplesFor(applicationId: string | undefined): string[] {
  if (!applicationId) return [APPLICATIONS, CREATE_APPLICATION];
  return [
    APPLICATIONS,
    marketplace(applicationId),
    connections(applicationId),
    REVOKE_CONNECTION,
    configureProvider(applicationId),
    events(applicationId),
  ];
}
