package org.framelet.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.util.Arrays;
import java.util.List;
import org.framelet.service.Json;
import tools.jackson.databind.JsonNode;

/** The service's answer to a {@link Call}. */
public record Reply(int status, HttpHeaders headers, byte[] body) {
    /** One server-sent event. */
    public record Event(String name, JsonNode data) {}

    /** The header's value, or an empty string. */
    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    public String mediaType() {
        return header("Content-Type").split(";", 2)[0];
    }

    public String text() {
        return new String(body, UTF_8);
    }

    public JsonNode json() {
        return Json.MAPPER.readTree(body);
    }

    /** The member {@code data} of a JSON answer, as {@code double[].class} or deeper. */
    public <T> T data(Class<T> type) {
        return Json.MAPPER.treeToValue(ok().json().get("data"), type);
    }

    /** The report, from the body of a JSON answer or else from its header. */
    public JsonNode report() {
        return ok().mediaType().equals("application/json")
                ? json().get("report")
                : Json.MAPPER.readTree(header("Framelet-Report"));
    }

    public List<Event> events() {
        return Arrays.stream(text().split("\n\n", -1))
                .filter(block -> block.startsWith("event: "))
                .map(block -> block.substring("event: ".length()).split("\ndata: ", 2))
                .map(lines -> new Event(lines[0], Json.MAPPER.readTree(lines[1])))
                .toList();
    }

    /** Fails unless the status is 200. */
    public Reply ok() {
        assertThat(status).as(this::text).isEqualTo(200);
        return this;
    }

    /** Fails unless this is a problem of that status whose detail holds all the given words. */
    public Reply isProblem(int expected, String... words) {
        assertThat(status).as(this::text).isEqualTo(expected);
        assertThat(mediaType()).isEqualTo("application/problem+json");
        assertThat(json().get("status").asInt()).isEqualTo(expected);
        String detail = json().get("detail").asString();
        assertThat(detail).isNotBlank();
        Arrays.stream(words).forEach(word -> assertThat(detail).contains(word));
        return this;
    }
}
