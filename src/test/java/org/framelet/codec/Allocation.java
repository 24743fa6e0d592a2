package org.framelet.codec;

import java.lang.management.ManagementFactory;

/** Counts the bytes that this thread allocates. Unlike a time, that does not depend on the machine or its load. */
final class Allocation {
    private static final com.sun.management.ThreadMXBean THREADS =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Allocation() {}

    static long soFar() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    static long of(Runnable work) {
        long before = soFar();
        work.run();
        return soFar() - before;
    }
}
