package org.framelet.service;

import java.time.Duration;
import java.util.Locale;

/**
 * What one process takes on. Sizes are in bytes.
 *
 * @param threads the cores that one computation may use
 * @param running how many long computations run at once; as many short ones may run beside them
 * @param queue how many requests may wait for room
 * @param requests how many requests may be open at once, whether sending, waiting, computing or receiving
 * @param uploadMemory the heap set aside for request bodies
 * @param workMemory the heap set aside for decoded samples and computations
 * @param upload the longest request body
 * @param options the longest text of options
 * @param samples the most samples in one array
 * @param iterations the most iterations that a caller may ask for
 * @param order the highest order of a frame
 * @param work the longest estimated duration on one core
 */
public record Limits(
        int threads,
        int running,
        int queue,
        int requests,
        long uploadMemory,
        long workMemory,
        long upload,
        int options,
        long samples,
        int iterations,
        int order,
        Duration deadline,
        Duration work) {

    /** Refuses a value that is above the limit of the setting {@code framelet.<setting>}. */
    public static void require(Problem problem, String field, long value, long limit, String setting) {
        if (value > limit) {
            throw problem.because(
                    field + " must be at most " + limit + " (setting framelet." + setting + "), but is " + value);
        }
    }

    /** A size as people read it, in units of 1024. */
    public static String megabytes(long bytes) {
        return String.format(Locale.ROOT, bytes < 10 << 20 ? "%.2f MB" : "%.0f MB", bytes / 1048576.0);
    }
}
