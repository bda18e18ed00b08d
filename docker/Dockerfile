# Build from the repository's root: docker build -f docker/Dockerfile -t blitcast .
FROM node:22-slim AS build
WORKDIR /app
COPY . .
# Installing also builds dist/.
RUN npm ci --include=dev
# TypeScript outlives the prune, as an optional peer of valibot. Debian's ffmpeg replaces the packaged one, from 2018.
RUN npm prune --omit=dev && rm -rf node_modules/typescript node_modules/@typescript node_modules/@ffmpeg-installer

FROM node:22-slim
# bubblewrap is for --sandbox, and the sound bank for MIDI. Python games get the interpreter, its shared library, numpy
# and pygame's default font.
RUN apt-get update \
  && apt-get install -y --no-install-recommends bubblewrap ffmpeg timgm6mb-soundfont \
    python3 python3-numpy python3-venv fonts-freefont-ttf \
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
# Open as /tmp is, so that a container with another --user can keep saves too. The folders in it are private.
RUN install -d -o node -g node -m 1777 /data
ENV NODE_ENV=production BLITCAST_HOST=0.0.0.0 BLITCAST_PORT=8000 BLITCAST_DATA_DIR=/data
USER node
VOLUME /games /data
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=5s --start-period=10s CMD ["node", "healthcheck.mjs"]
ENTRYPOINT ["node", "dist/server/cli/main.js"]
CMD ["serve", "/games"]
