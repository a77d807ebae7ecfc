FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
# npm prune keeps TypeScript because it is an optional peer dependency of a library. It is not needed at run time.
RUN npm run build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund && rm -rf node_modules/typescript

FROM node:22-bookworm-slim
ENV NODE_ENV=production POSTERN_HOST=0.0.0.0 POSTERN_REQUIRE_VOLUME=true
# A new volume that is mounted at /data inherits this directory's owner.
# The image declares no VOLUME, because an anonymous volume is easily lost.
RUN install --directory --owner=node --group=node --mode=700 /data
WORKDIR /app
COPY --from=build /app/package.json /app/schema.graphql /app/schema.account.graphql /app/config.schema.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
USER node
EXPOSE 8000 8001
ENTRYPOINT ["node", "/app/dist/cli/main.js"]
CMD ["serve"]
