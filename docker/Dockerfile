# From the project's root: docker build -f docker/Dockerfile -t farebox .

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml ./
COPY .mvn .mvn
COPY db-migrations db-migrations
COPY docs docs
COPY frontend frontend
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
# curl is for the health check.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home farebox
COPY --chmod=755 src/assembly/farebox /opt/farebox/farebox
COPY --from=build /source/target/quarkus-app /opt/farebox/app
COPY src/main/resources/examples /opt/farebox/examples
ENV PATH=/opt/farebox:$PATH
ENV FAREBOX_HOST=0.0.0.0
USER 10001
WORKDIR /home/farebox
EXPOSE 8080
ENTRYPOINT ["farebox"]
CMD ["serve"]
