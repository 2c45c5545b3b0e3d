FROM node:22-slim AS dependencies
WORKDIR /app
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml ./
RUN npx --yes "$(node -p "require('./package.json').packageManager")" install --frozen-lockfile --ignore-scripts --prod

FROM node:22-slim AS build
WORKDIR /src
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml ./
RUN npx --yes "$(node -p "require('./package.json').packageManager")" install --frozen-lockfile --ignore-scripts
COPY . ./
RUN node scripts/build.mjs

FROM node:22-slim
WORKDIR /app
COPY --from=dependencies /app/node_modules node_modules
COPY --from=build /src/dist dist
COPY package.json LICENSE ./
COPY deploy/image/covey bin/
# Off loopback a node needs a secret, so this image never starts open.
ENV NODE_ENV=production PATH=/app/bin:$PATH COVEY_HOST=0.0.0.0
# A number, or Kubernetes could not check runAsNonRoot. It is the base image's user `node`.
USER 1000:1000
EXPOSE 7400
ENTRYPOINT ["covey"]
CMD ["start"]
