package org.framelet.array;

import java.util.function.IntConsumer;

/** The threads, cancellation and progress of one computation, or of a part of it. Immutable. */
public final class Execution {
    private static final Workers CALLER_ONLY = new Workers(1);

    private final Workers workers;
    private final Monitor monitor;
    private final double start;
    private final double share;

    /** A task over the indices from {@code from} to just before {@code to}. */
    @FunctionalInterface
    public interface RangeTask {
        void run(int from, int to);
    }

    public Execution(Workers workers, Monitor monitor) {
        this(workers, monitor, 0, 1);
    }

    private Execution(Workers workers, Monitor monitor, double start, double share) {
        this.workers = workers;
        this.monitor = monitor;
        this.start = start;
        this.share = share;
    }

    /** Runs on the calling thread, unwatched. */
    public static Execution serial() {
        return new Execution(CALLER_ONLY, Monitor.NONE);
    }

    public int threads() {
        return workers.threads();
    }

    /** Runs independent tasks in parallel, checking for cancellation before each. */
    public void forEach(int count, IntConsumer task) {
        workers.forEach(count, i -> {
            monitor.checkCancelled();
            task.accept(i);
        });
    }

    /**
     * Covers {@code [0, count)} in parallel with ranges of {@code grain} indices. The ranges do not depend on the
     * number of threads, so neither does a result that is summed range by range.
     */
    public void forRanges(int count, int grain, RangeTask task) {
        int ranges = (int) (((long) count + grain - 1) / grain);
        forEach(ranges, i -> task.run(i * grain, (int) Math.min(count, (i + 1L) * grain)));
    }

    public void checkCancelled() {
        monitor.checkCancelled();
    }

    /** Reports that {@code fraction} of this part is done, and checks for cancellation. */
    public void progress(String stage, double fraction) {
        monitor.checkCancelled();
        monitor.progress(stage, start + share * fraction);
    }

    /** The part of this computation that lies between two fractions of it. */
    public Execution part(double from, double to) {
        return new Execution(workers, monitor, start + share * from, share * (to - from));
    }

    /** The same threads and cancellation, for work that runs beside the part that reports progress. */
    public Execution quiet() {
        return new Execution(workers, new Monitor() {
            @Override
            public void checkCancelled() {
                monitor.checkCancelled();
            }
        });
    }

    /** Part {@code index} of {@code count} equal parts. */
    public Execution step(int index, int count) {
        return part((double) index / count, (index + 1.0) / count);
    }
}
