package org.framelet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.util.Arrays;
import java.util.Map;

/** Calls a running service over real HTTP. Every exchange on a documented route is checked against openapi.yaml. */
public final class Client {
    static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final String base;
    private final Map<String, String> headers;

    /** A client of the service at {@code base}, which has no slash at its end. */
    public Client(String base) {
        this(base, Map.of());
    }

    private Client(String base, Map<String, String> headers) {
        this.base = base;
        this.headers = headers;
    }

    /** A client that sends this one header with every request. */
    public Client withHeader(String name, String value) {
        return new Client(base, Map.of(name, value));
    }

    public static Client onPort(int port) {
        return new Client("http://127.0.0.1:" + port);
    }

    public URI uri(String route) {
        return URI.create(base + route);
    }

    public Call get(String route) {
        return call("GET", route);
    }

    public Call post(String route) {
        return call("POST", route);
    }

    /** A request to {@code route}, which may have a query. */
    public Call call(String method, String route) {
        Call call = new Call(method, route.split("\\?", 2)[0], uri(route));
        headers.forEach(call::header);
        return call;
    }

    /** The sum of the Prometheus samples whose lines start with a match of {@code pattern}. */
    public double metric(String pattern) {
        double[] samples = get("/actuator/prometheus")
                .send()
                .ok()
                .text()
                .lines()
                .filter(line -> line.matches("(" + pattern + ").*"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .toArray();
        assertThat(samples).as(pattern).isNotEmpty();
        return Arrays.stream(samples).sum();
    }
}
