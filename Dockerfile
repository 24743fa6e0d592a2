FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml openapi.yaml ./
COPY src/main src/main
RUN mvn -B -q -Dquick -Dmaven.test.skip package
# Unpacked, the service starts sooner, and its libraries form a layer that rarely changes.
RUN java -Djarmode=tools -jar target/framelet.jar extract --destination unpacked

# The full JRE: ImageIO needs java.desktop, with its JPEG and colour management libraries.
FROM eclipse-temurin:25-jre
WORKDIR /app
COPY --from=build /build/unpacked/lib lib
COPY --from=build /build/unpacked/framelet.jar ./
COPY src/deploy/start.sh ./
USER 10001:10001
ENV LOGGING_STRUCTURED_FORMAT_CONSOLE=ecs
# Otherwise the C library keeps freed memory for each of many threads.
ENV MALLOC_ARENA_MAX=2
ENV SERVER_ADDRESS=0.0.0.0
ENV SERVER_PORT=8080
EXPOSE 8080
# The image has no HTTP client, but bash can open a socket.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$SERVER_PORT && printf 'GET %s/actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' \"$SERVER_SERVLET_CONTEXT_PATH\" >&3 && grep -q '\"UP\"' <&3"]
ENTRYPOINT ["sh", "start.sh"]
