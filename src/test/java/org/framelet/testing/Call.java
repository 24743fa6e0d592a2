package org.framelet.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.framelet.service.Json;

/** One request, built step by step. JSON given as a string may use single quotes for double ones. */
public final class Call {
    private static final String BOUNDARY = "framelet-test-5f2c";
    private static final String FORM = "multipart/form-data";

    private final String method;
    private final String route;
    private final HttpRequest.Builder request;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private final Map<String, String> fields = new LinkedHashMap<>();
    private String contentType = "";
    private boolean chunked;
    private boolean checkRequest = true;

    Call(String method, String route, URI uri) {
        this.method = method;
        this.route = route;
        this.request = HttpRequest.newBuilder(uri).timeout(Duration.ofMinutes(3));
    }

    public Call header(String name, String value) {
        request.setHeader(name, value);
        return this;
    }

    public Call accept(String mediaTypes) {
        return header("Accept", mediaTypes);
    }

    /** A JSON body: text, or maps, arrays and nodes to be written as JSON. */
    public Call json(Object document) {
        return body("application/json", text(document).getBytes(UTF_8));
    }

    public Call body(String type, byte[] bytes) {
        contentType = type;
        body.writeBytes(bytes);
        return this;
    }

    public Call file(String name, byte[] bytes) {
        fields.put(name, "a file");
        return part("name=\"" + name + "\"; filename=\"upload\"", bytes);
    }

    public Call field(String name, String value) {
        fields.put(name, value);
        return part("name=\"" + name + "\"", value.getBytes(UTF_8));
    }

    /** The form part {@code options}. */
    public Call options(Object document) {
        return field("options", text(document));
    }

    /** Sends the body without saying its length. */
    public Call chunked() {
        chunked = true;
        return this;
    }

    /** For a request that the service tolerates although the contract does not promise to. */
    public Call outsideContract() {
        checkRequest = false;
        return this;
    }

    private HttpRequest build() {
        boolean form = !fields.isEmpty();
        if (!contentType.isEmpty()) {
            request.setHeader("Content-Type", contentType + (form ? "; boundary=" + BOUNDARY : ""));
        }
        byte[] end = (form ? "--" + BOUNDARY + "--\r\n" : "").getBytes(UTF_8);
        byte[] start = body.toByteArray();
        HttpRequest.BodyPublisher content = BodyPublishers.concat(
                chunked
                        ? BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(start))
                        : BodyPublishers.ofByteArray(start),
                BodyPublishers.ofByteArray(end));
        return request.method(method, content).build();
    }

    /** The request, to be sent any number of times from any thread, without the checks against the contract. */
    public Supplier<Reply> repeatable() {
        HttpRequest built = build();
        return () -> exchange(built);
    }

    private static Reply exchange(HttpRequest built) {
        HttpResponse<byte[]> response;
        try {
            response = Client.HTTP.send(built, BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
        return new Reply(response.statusCode(), response.headers(), response.body());
    }

    public Reply send() {
        Reply reply = exchange(build());
        if (reply.status() == 200 && checkRequest && !fields.isEmpty()) {
            Contract.checkForm(method, route, fields);
        } else if (reply.status() == 200 && checkRequest && contentType.equals("application/json")) {
            Contract.checkJson(method, route, body.toByteArray());
        }
        Contract.checkReply(method, route, reply);
        return reply;
    }

    private Call part(String disposition, byte[] content) {
        contentType = FORM;
        body.writeBytes(
                ("--" + BOUNDARY + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n").getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n".getBytes(UTF_8));
        return this;
    }

    private static String text(Object document) {
        return document instanceof String text ? text.replace('\'', '"') : Json.MAPPER.writeValueAsString(document);
    }
}
