package org.framelet.array;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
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
    private final AtomicInteger freeHelpers;
    private final AtomicInteger spinningHelpers = new AtomicInteger();
    private final Queue<Loop> running = new ConcurrentLinkedQueue<>();

    /** A pool in which a loop runs on up to {@code threads} threads, the caller's included. */
    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
        }
        this.threads = threads;
        this.freeHelpers = new AtomicInteger(threads - 1);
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
        Loop loop = new Loop(count, task);
        running.add(loop);
        recruit(pool, Math.min(count, threads) - 1 - spinningHelpers.get());
        loop.work();
        running.remove(loop);
        loop.await();
    }

    private void recruit(ExecutorService executor, int wanted) {
        for (int i = 0; i < wanted && freeHelpers.getAndUpdate(free -> Math.max(free - 1, 0)) > 0; i++) {
            try {
                executor.execute(this::help);
            } catch (RejectedExecutionException closed) {
                return;
            }
        }
    }

    private void help() {
        long idleSince = System.nanoTime();
        spinningHelpers.incrementAndGet();
        do {
            // The oldest loop is the outermost, whose tasks are the largest.
            Loop loop = running.peek();
            if (loop != null) {
                spinningHelpers.decrementAndGet();
                loop.work();
                running.remove(loop);
                spinningHelpers.incrementAndGet();
                idleSince = System.nanoTime();
            }
            Thread.onSpinWait();
        } while (System.nanoTime() - idleSince < SPIN_NANOS);
        spinningHelpers.decrementAndGet();
        freeHelpers.incrementAndGet();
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

    /** One parallel loop, whose indices are claimed one at a time. */
    private static final class Loop {
        private final int count;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private final IntConsumer task;
        private volatile @Nullable Throwable failure;

        Loop(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        void work() {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    if (failure == null) {
                        task.accept(i);
                    }
                } catch (RuntimeException | Error thrown) {
                    failure = thrown;
                }
                if (finished.incrementAndGet() == count) {
                    wake();
                }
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
