# From the root of a checkout: docker build -f deploy/Dockerfile -t ringroute .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn -B -q -pl client/cli -am -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --no-create-home ringroute && install -d -o ringroute /data
COPY --from=build /src/client/cli/target/ringroute.jar /opt/ringroute.jar
COPY deploy/archive/src/lib/jvm.options /opt/jvm.options
USER 10001
# The server refuses to start on this address until it is given TLS, tokens or --insecure.
ENV RINGROUTE_HOST=0.0.0.0 \
    RINGROUTE_DATA_DIR=/data \
    JDK_JAVA_OPTIONS="@/opt/jvm.options -XX:MaxRAMPercentage=70 -XX:+UseParallelGC"
VOLUME /data
EXPOSE 50051 8080
ENTRYPOINT ["java", "-jar", "/opt/ringroute.jar"]
CMD ["serve"]
