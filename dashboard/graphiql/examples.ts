const APPLICATIONS = `# Each tab holds an example. Run it with the play button, or Ctrl+Enter.
# You are signed in with the dashboard's cookie, so these act on your real data.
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

const CREATE_APPLICATION = `# Reload this page afterwards, for examples that use the new application.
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

const connections = (id: string): string => `# For the next page, pass endCursor as \`after\`.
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

const configureProvider = (
  id: string,
): string => `# It is added switched off, so no user meets these made-up credentials.
# Expected failures come back as data: run it twice to see one in \`errors\`.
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

const events = (
  id: string,
): string => `# Run this, then sign in to the application or change it in another window.
subscription Events {
  events(applicationId: "${id}") {
    type
    createdAt
    data
  }
}
`;

/** Operations that run as they are. */
export function examplesFor(applicationId: string | undefined): string[] {
  if (!applicationId) return [APPLICATIONS, CREATE_APPLICATION];
  return [
    APPLICATIONS,
    ...[marketplace, connections, configureProvider, events].map((fill) => fill(applicationId)),
  ];
}
