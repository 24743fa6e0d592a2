package org.framelet.array;

/** Watches one computation. Both methods may be called from any thread, and often, so they must be quick. */
public interface Monitor {
    /** Never cancels and ignores progress. */
    Monitor NONE = new Monitor() {};

    /** Throws an unchecked exception of the monitor's choice if the computation should stop. */
    default void checkCancelled() {}

    /** Receives the current stage and the finished share of the whole computation, from 0 to 1. */
    default void progress(String stage, double fraction) {}
}
