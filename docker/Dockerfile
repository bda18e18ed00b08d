# Build from the repository's root: docker build -f docker/Dockerfile -t blitcast .
FROM node:22-slim AS build
WORKDIR /app
COPY . .
# Installing also builds dist/.
RUN npm ci --include=dev
# TypeScript outlives the prune, as an optional peer of valibot.
RUN npm prune --omit=dev && rm -rf node_modules/typescript node_modules/@typescript
# npm may skip the script that makes the bundled ffmpeg executable, and the running container is read-only.
RUN find node_modules -type f -name ffmpeg -exec chmod a+rx {} +

FROM node:22-slim
# A sound bank for MIDI, and for Python games the interpreter, its shared library, numpy and pygame's default font.
RUN apt-get update \
  && apt-get install -y --no-install-recommends timgm6mb-soundfont python3 python3-numpy python3-venv fonts-freefont-ttf \
  && apt-get install -y --no-install-recommends "libpython$(python3 -c 'import sys; print("%d.%d" % sys.version_info[:2])')" \
  && rm -rf /var/lib/apt/lists
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/package.json package.json
COPY --from=build /app/dist dist
# The running container is read-only, so every room would compile these anew.
RUN python3 -m compileall -q dist/server/python
COPY --from=build /app/LICENSE LICENSE
COPY --from=build /app/docker/healthcheck.mjs healthcheck.mjs
COPY --from=build --chown=node /app/examples /games
ENV NODE_ENV=production BLITCAST_HOST=0.0.0.0 BLITCAST_PORT=8000
USER node
VOLUME /games
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=5s --start-period=10s CMD ["node", "healthcheck.mjs"]
ENTRYPOINT ["node", "dist/server/cli/main.js"]
CMD ["serve", "/games"]
