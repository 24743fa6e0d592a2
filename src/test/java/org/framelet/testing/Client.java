package org.framelet.testing;

import java.net.URI;
import java.net.http.HttpClient;

/** Calls a running service over real HTTP. Every exchange on a documented route is checked against openapi.yaml. */
public final class Client {
    static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final String base;

    /** A client of the service at {@code base}, which has no slash at its end. */
    public Client(String base) {
        this.base = base;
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
        return new Call(method, route.split("\\?", 2)[0], uri(route));
    }

    /** The sum of the Prometheus samples whose lines start with {@code prefix}. */
    public double metric(String prefix) {
        return get("/actuator/prometheus")
                .send()
                .ok()
                .text()
                .lines()
                .filter(line -> line.startsWith(prefix))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }
}
