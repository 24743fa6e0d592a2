package org.framelet.array;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one pool that numerical work runs on. The calling thread always takes part and pool threads join it when they are
 * free, so loops may nest, and a busy pool slows a loop down but never blocks it. Thread-safe.
 */
public final class Workers implements AutoCloseable {
    /** Solver phases last a fraction of a millisecond, which is less than it takes to wake a parked thread. */
    private static final long SPIN_NANOS = 100_000;

    private final int threads;
    private final @Nullable ExecutorService pool;

    /** The seats of the pool threads that are idle. Seat 0 is the caller's. */
    private final Queue<Integer> freeSeats = new ConcurrentLinkedQueue<>();

    private final AtomicInteger spinningHelpers = new AtomicInteger();
    private final Queue<Loop> running = new ConcurrentLinkedQueue<>();

    /** A pool in which a loop runs on up to {@code threads} threads, the caller's included. */
    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
        }
        this.threads = threads;
        IntStream.range(1, threads).forEach(freeSeats::add);
        this.pool = threads == 1 ? null : Executors.newFixedThreadPool(threads - 1, Workers::daemon);
    }

    public int threads() {
        return threads;
    }

    /** Runs {@code task} for every index below {@code count}; rethrows the first failure once no task is running. */
    public void forEach(int count, IntConsumer task) {
        if (pool == null || count < 2) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
            return;
        }
        Loop loop = new Loop(count, Math.min(count, threads), task);
        running.add(loop);
        recruit(pool, loop.seats - 1 - spinningHelpers.get());
        loop.work(0);
        running.remove(loop);
        loop.await();
    }

    private void recruit(ExecutorService executor, int wanted) {
        for (int i = 0; i < wanted; i++) {
            Integer seat = freeSeats.poll();
            if (seat == null) {
                return;
            }
            try {
                executor.execute(() -> help(seat));
            } catch (RejectedExecutionException closed) {
                return;
            }
        }
    }

    private void help(int seat) {
        long idleSince = System.nanoTime();
        spinningHelpers.incrementAndGet();
        do {
            // The oldest loop is the outermost, whose tasks are the largest.
            Loop loop = running.peek();
            if (loop != null) {
                spinningHelpers.decrementAndGet();
                loop.work(seat);
                running.remove(loop);
                spinningHelpers.incrementAndGet();
                idleSince = System.nanoTime();
            }
            Thread.onSpinWait();
        } while (System.nanoTime() - idleSince < SPIN_NANOS);
        spinningHelpers.decrementAndGet();
        freeSeats.add(seat);
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdown();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "framelet-worker");
        thread.setDaemon(true);
        return thread;
    }

    /**
     * One parallel loop. Its indices are dealt into one run for each seat, and a thread starts on its own run before it
     * helps with the others. So in loop after loop a thread meets the same rows, which are still in its core's cache.
     */
    private static final class Loop {
        /** Counters lie this far apart, to have a cache line each. */
        private static final int SPACING = 32;

        private final int count;
        private final int seats;
        private final AtomicIntegerArray claimed;
        private final AtomicInteger finished = new AtomicInteger();
        private final IntConsumer task;
        private volatile @Nullable Throwable failure;

        Loop(int count, int seats, IntConsumer task) {
            this.count = count;
            this.seats = seats;
            this.claimed = new AtomicIntegerArray(SPACING * seats);
            this.task = task;
        }

        void work(int seat) {
            int done = 0;
            for (int turn = 0; turn < seats; turn++) {
                int run = (seat + turn) % seats;
                int end = start(run + 1);
                for (int i = claim(run); i < end; i = claim(run), done++) {
                    attempt(i);
                }
            }
            if (done > 0 && finished.addAndGet(done) == count) {
                wake();
            }
        }

        private int start(int run) {
            return (int) ((long) count * run / seats);
        }

        private int claim(int run) {
            return start(run) + claimed.getAndIncrement(SPACING * run + SPACING / 2);
        }

        private void attempt(int index) {
            try {
                if (failure == null) {
                    task.accept(index);
                }
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            }
        }

        private synchronized void wake() {
            notifyAll();
        }

        void await() {
            long start = System.nanoTime();
            while (finished.get() < count && System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            }
            sleepUntilFinished();
            Throwable thrown = failure;
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
            if (thrown instanceof Error error) {
                throw error;
            }
        }

        private synchronized void sleepUntilFinished() {
            boolean interrupted = false;
            while (finished.get() < count) {
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
