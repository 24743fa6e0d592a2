package org.framelet.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.framelet.testing.Call;
import org.framelet.testing.Client;
import org.framelet.testing.Eventually;
import org.framelet.testing.LocalService;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;
import org.framelet.testing.Wire;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** A service with a token, allowed origins, a path prefix and tight limits. */
@ExtendWith(OutputCaptureExtension.class)
class GuardedServiceTest {
    private static final String PREFIX = "/tools/framelet";
    private static final String TOKEN = "Bearer test-token";
    private static final String ORIGIN = "https://app.example";
    private static final String EVENTS = "text/event-stream";

    private static LocalService service;
    private static Client anonymous;
    private static Client client;

    @BeforeAll
    static void start() {
        service = LocalService.start(
                "--spring.profiles.active=probe",
                "--server.servlet.context-path=" + PREFIX,
                "--logging.level.org.framelet.web=info",
                "--framelet.token=test-token",
                "--framelet.cors-origins=" + ORIGIN,
                "--framelet.max-running=1",
                "--framelet.max-queue=1",
                "--framelet.max-order=4",
                "--framelet.max-upload=1MB",
                "--framelet.upload-memory=3MB",
                "--framelet.work-memory=8MB",
                "--framelet.max-samples=1000000");
        anonymous = new Client("http://127.0.0.1:" + service.port() + PREFIX);
        client = anonymous.withHeader("Authorization", TOKEN);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void everythingIsGivenBack() {
        Eventually.holds(
                "the service is idle", () -> client.metric("framelet_(running|queued|budget_used_bytes)") == 0);
    }

    private static Wire post(String route, String... headers) throws IOException {
        List<String> all = new ArrayList<>(List.of(headers));
        all.add("Authorization: " + TOKEN);
        return new Wire(service.port(), "POST " + PREFIX + route, all.toArray(String[]::new));
    }

    private static Call small(Client caller) {
        return caller.post("/v1/degrade").json("{'data':[1,2]}");
    }

    @Test
    void asksForTheTokenOnTheApiAndMetricsOnly() {
        assertThat(small(anonymous).send().isProblem(401, "no token").header("WWW-Authenticate"))
                .isEqualTo("Bearer");
        for (String wrong : List.of("Bearer test-toke", "Bearer test-token2", "Bearer", "Basic test-token")) {
            small(anonymous).header("Authorization", wrong).send().isProblem(401);
        }
        for (String route : List.of(
                "/v1/frames", "/actuator/prometheus", "/actuator/info", "/%761/frames", "/actuator;x/metrics")) {
            anonymous.get(route).send().isProblem(401);
        }
        List.of("/openapi.yaml", "/actuator/health", "/actuator/health/readiness", "/actuator/health/liveness")
                .forEach(route -> anonymous.get(route).send().ok());
        small(client).send().ok();
    }

    @Test
    void exposesOnlyHealthInfoAndMetrics() {
        assertThat(client.get("/actuator").send().ok().json().get("_links").propertyNames())
                .allMatch(name -> name.matches("self|health.*|info|metrics.*|prometheus"));
        client.get("/actuator/env").send().isProblem(404);
    }

    @Test
    void sharesAnswersWithTheConfiguredOriginOnly() {
        Reply preflight = anonymous
                .call("OPTIONS", "/v1/degrade")
                .header("Origin", ORIGIN)
                .header("Access-Control-Request-Method", "POST")
                .header("Access-Control-Request-Headers", "authorization")
                .send();
        assertThat(preflight.ok().header("Access-Control-Allow-Headers")).isEqualTo("authorization");
        for (Client caller : List.of(client, anonymous)) {
            Reply reply = small(caller).header("Origin", ORIGIN).send();
            assertThat(reply.header("Access-Control-Allow-Origin")).isEqualTo(ORIGIN);
            assertThat(reply.header("Access-Control-Expose-Headers")).contains("Framelet-Report");
        }
        assertThat(small(client)
                        .header("Origin", "https://other.example")
                        .send()
                        .header("Access-Control-Allow-Origin"))
                .isEmpty();
    }

    @Test
    void buildsItsOwnAddressFromForwardedHeaders() {
        Reply reply = client.get("/actuator")
                .header("X-Forwarded-Proto", "https")
                .header("X-Forwarded-Host", "gateway.example")
                .header("X-Forwarded-Prefix", "/public")
                .send();
        assertThat(reply.ok().json().at("/_links/self/href").asString())
                .isEqualTo("https://gateway.example/public/actuator");
    }

    @Test
    void refusesWhatCanNeverFitAndNamesTheSetting() {
        client.post("/v1/degrade")
                .file("data", Scenes.png(Scenes.scene(1000, 1001, 1, 0)))
                .send()
                .isProblem(413, "framelet.max-samples", "1001000");
        client.post("/v1/degrade")
                .file("data", Scenes.png(Scenes.scene(800, 800, 1, 0)))
                .send()
                .isProblem(413, "framelet.work-memory");
        client.post("/v1/restore")
                .json("{'data':[1,2],'frame':{'family':'discrete-spline','order':6}}")
                .send()
                .isProblem(422, "framelet.max-order");
        client.post("/v1/probe?seconds=1e6").send().isProblem(422, "framelet.max-work");
    }

    @Test
    void aRefusedUploadGetsItsAnswerHoweverItIsSent() throws IOException {
        byte[] large = new byte[40 << 20];
        client.post("/v1/degrade").file("data", large).chunked().send().isProblem(413, "framelet.max-upload");
        try (Wire sendsAllFirst = post("/v1/degrade", "Content-Length: " + large.length)) {
            sendsAllFirst.send(large);
            assertThat(sendsAllFirst.readUntil("requestId"))
                    .startsWith("HTTP/1.1 413")
                    .contains("40 MB");
        }
        try (Wire asksFirst = post("/v1/degrade", "Content-Length: " + large.length, "Expect: 100-continue")) {
            assertThat(asksFirst.readUntil("requestId")).startsWith("HTTP/1.1 413");
        }
    }

    @Test
    void stalledUploadsHoldOnlyWhatTheySent() throws IOException {
        String length = "Content-Length: 1000000";
        try (Wire a = post("/v1/degrade", length);
                Wire b = post("/v1/degrade", length);
                Wire c = post("/v1/degrade", length)) {
            for (Wire wire : List.of(a, b, c)) {
                wire.send(new byte[10]);
            }
            client.post("/v1/degrade")
                    .file("data", Scenes.npy(Scenes.scene(400, 400, 1, 0)))
                    .send()
                    .ok();
        }
    }

    @Test
    void queuesOneRefusesTheNextAndStillServesHealthAndShortRequests() throws IOException {
        try (Wire running = post("/v1/probe", "Accept: " + EVENTS)) {
            running.readUntil("{\"stage\":\"holding\",\"fraction\":0.5}");
            try (Wire queued = post("/v1/probe", "Accept: " + EVENTS)) {
                queued.readUntil("\"queued\"");
                Reply refused = client.post("/v1/probe").accept(EVENTS).send().isProblem(429, "framelet.max-queue");
                assertThat(refused.header("Retry-After")).matches("\\d+");
                assertThat(client.metric("framelet_queued")).isEqualTo(1);
                anonymous.get("/actuator/health").send().ok();
                small(client).send().ok();
                ProbeController.LET_GO.release(2);
                assertThat(running.readUntil("\"done\":true")).contains("event: result");
                assertThat(queued.readUntil("\"done\":true")).contains("event: result");
            }
        }
        assertThat(client.metric("framelet_compute_seconds_count.*operation=\"probe\""))
                .isGreaterThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {EVENTS, "*/*"})
    void stopsComputingForAClientThatHasGone(String accept) throws IOException {
        Wire wire = post("/v1/probe", "Accept: " + accept);
        Eventually.holds("the request runs", () -> client.metric("framelet_running") == 1);
        wire.close();
        Eventually.holds("the request has stopped", () -> client.metric("framelet_running") == 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aLateLastByteIsNotTakenForADisconnect(int beyondTheBody) throws IOException, InterruptedException {
        byte[] form = "--x\r\nContent-Disposition: form-data; name=\"act\"\r\n\r\nwait\r\n--x--\r"
                .getBytes(StandardCharsets.US_ASCII);
        try (Wire wire = post(
                "/v1/probe",
                "Content-Type: multipart/form-data; boundary=x",
                "Content-Length: " + (form.length + 1 - beyondTheBody))) {
            wire.send(form);
            Thread.sleep(50);
            wire.send(new byte[] {'\n'});
            Eventually.holds("the request runs", () -> client.metric("framelet_running") == 1);
            // Long enough for the connection to be looked at several times.
            Thread.sleep(350);
            ProbeController.LET_GO.release();
            assertThat(wire.readUntil("}")).startsWith("HTTP/1.1 200");
        }
    }

    @Test
    void endsAnEventStreamWithTheProblem() throws IOException {
        try (Wire wire = post("/v1/probe?act=refuse", "Accept: " + EVENTS)) {
            wire.readUntil("holding");
            ProbeController.LET_GO.release();
            assertThat(wire.readUntil("refused late"))
                    .contains("event: problem")
                    .doesNotContain("event: result");
        }
    }

    @Test
    void anAnswerThatBreaksOffNeverLooksWhole() {
        assertThat(client.post("/v1/probe?act=break-early")
                        .send()
                        .isProblem(500)
                        .header("Framelet-Report"))
                .isEmpty();
        assertThatThrownBy(client.post("/v1/probe?act=break-late")::send).isInstanceOf(UncheckedIOException.class);
        assertThatThrownBy(client.post("/v1/probe?act=break-late").accept(EVENTS)::send)
                .isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void logsEachRequestByIdAndNoneOfTheCallersText(CapturedOutput log) {
        String secret = ProbeController.PRIVATE_TEXT;
        client.post("/v1/degrade?" + secret)
                .json("{'data':['" + secret + "']}")
                .send()
                .isProblem(400, secret);
        client.get("/" + secret).send().isProblem(404);
        Reply crash = client.post("/v1/probe?act=crash")
                .header("X-Request-Id", "crash-1")
                .send()
                .isProblem(500);
        assertThat(crash.text()).doesNotContain(secret);
        Eventually.holds(
                "the request is logged",
                () -> log.getAll().lines().anyMatch(line -> line.contains("crash-1") && line.contains("status=500")));
        assertThat(log.getAll()).contains("IllegalStateException").doesNotContain(secret, "test-token");
    }
}
