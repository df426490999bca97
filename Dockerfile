FROM node:24-slim AS build
WORKDIR /source
COPY . .
RUN npm ci
RUN npm prune --omit=dev --ignore-scripts

FROM node:24-slim
USER node
WORKDIR /home/node
COPY --from=build /source/package.json heddle/package.json
COPY --from=build /source/node_modules heddle/node_modules
COPY --from=build /source/dist heddle/dist
RUN mkdir data
ENV HEDDLE_DATA=data
VOLUME /home/node/data
EXPOSE 4400
ENTRYPOINT ["node", "heddle/dist/cli/main.js"]
CMD ["serve", "--host", "0.0.0.0"]
