name: Postern
on:
  pull_request:
    paths: [postern.yaml]
  push:
    branches: [main]
    paths: [postern.yaml]

concurrency: postern-${{ github.ref }}
permissions:
  contents: read

jobs:
  configure:
    runs-on: ubuntu-latest
    environment: production
    env:
      SERVER: ${{ vars.POSTERN_URL }}
      POSTERN_KEY: ${{ secrets.POSTERN_KEY }}
      SHOP_ID: ${{ vars.SHOP_ID }}
      SHOP_ENVIRONMENT: PRODUCTION
      SHOP_URL: https://shop.example.com
      GH_CLIENT_ID: ${{ vars.GH_CLIENT_ID }}
      GH_CLIENT_SECRET: ${{ secrets.GH_CLIENT_SECRET }}
      SITE_ID: ${{ vars.SITE_ID }}
      SITE_SECRET: ${{ secrets.SITE_SECRET }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - run: npm ci

      - name: Plan
        if: github.event_name == 'pull_request'
        run: |
          npx --no postern config plan postern.yaml --url "$SERVER" --prune > plan.txt
          sed 's/^/    /' plan.txt | tee -a "$GITHUB_STEP_SUMMARY"

      - name: Apply
        if: github.event_name == 'push'
        run: npx --no postern config apply postern.yaml --url "$SERVER" --prune
