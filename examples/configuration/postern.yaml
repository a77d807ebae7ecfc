version: 1
applications:
  - id: ${SHOP_ID}
    name: Shop
    environment: ${SHOP_ENVIRONMENT}
    redirectUris: ['${SHOP_URL}/callback']
    owners: [ops@example.com]
    providers:
      - providerId: github
        clientId: ${GH_CLIENT_ID}
        clientSecret: ${GH_CLIENT_SECRET}
    clients:
      - id: ${SITE_ID}
        name: Site
        type: CONFIDENTIAL
        secret: ${SITE_SECRET}
        redirectUris: ['${SHOP_URL}/callback']
