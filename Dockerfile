FROM node:20.20.2-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:20.20.2-bookworm-slim
# Temporal's worker reads the system's certificates for TLS. Add LibreOffice here to read spreadsheets and slides.
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates fonts-dejavu-core && rm -rf /var/lib/apt/lists/*
COPY --from=build /app/package.json /app/package.json
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/assets /app/assets
COPY --from=build /app/dist /app/dist
RUN ln -s /app/dist/cli/main.js /usr/local/bin/goldleaf && install -d -o node -g node /data /cache
ENV NODE_ENV=production GOLDLEAF_CACHE=/cache
USER node
WORKDIR /data
ENTRYPOINT ["goldleaf"]
CMD ["--help"]
