const APPLICATIONS = `# Each tab holds an example. Ctrl+Enter runs it.
# You are signed in, so these act on real data.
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

const CREATE_APPLICATION = `# Then reload, for examples that use it.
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

const configureProvider = (id: string): string => `# It is added switched off, so no user meets it.
# Failures are data: run it twice to see one.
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

/** Operations that run as they are. */
export function examplesFor(applicationId: string | undefined): string[] {
  if (!applicationId) return [APPLICATIONS, CREATE_APPLICATION];
  return [
    APPLICATIONS,
    ...[marketplace, connections, configureProvider, events].map((fill) => fill(applicationId)),
  ];
}
