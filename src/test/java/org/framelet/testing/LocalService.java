package org.framelet.testing;

import java.util.stream.Stream;
import org.framelet.FrameletApplication;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** The service inside the tests' JVM, on a free loopback port. Starting takes seconds, so most tests share one. */
public final class LocalService implements AutoCloseable {
    private static LocalService shared;

    private final ConfigurableApplicationContext context;

    private LocalService(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** A client of the service with default settings, which starts at first use and runs until the JVM ends. */
    public static Client client() {
        return Client.onPort(shared().port());
    }

    /** A bean of the shared service. */
    public static <T> T bean(String name, Class<T> type) {
        return shared().context.getBean(name, type);
    }

    private static synchronized LocalService shared() {
        if (shared == null) {
            shared = start();
        }
        return shared;
    }

    /** Another service, with settings such as {@code --framelet.max-queue=1}. */
    public static LocalService start(String... settings) {
        Stream<String> quiet = Stream.of("--server.port=0", "--framelet.warm-up=false", "--logging.level.root=warn");
        return new LocalService(SpringApplication.run(
                FrameletApplication.class,
                Stream.concat(quiet, Stream.of(settings)).toArray(String[]::new)));
    }

    public int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    @Override
    public void close() {
        context.close();
    }
}
