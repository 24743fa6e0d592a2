package org.framelet.testing;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.awaitility.Awaitility;

/** Waits for another thread or process. The patience is generous: it ends a hung test, and times nothing. */
public final class Eventually {
    private Eventually() {}

    /** Polls until {@code condition} holds. A connection that fails counts as not yet. */
    public static void holds(String what, Callable<Boolean> condition) {
        Awaitility.await(what)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(25))
                .atMost(Duration.ofMinutes(2))
                .ignoreExceptionsInstanceOf(UncheckedIOException.class)
                .until(condition);
    }
}
