package org.framelet.service.admission;

import java.util.ArrayList;
import java.util.List;
import org.framelet.service.Problem;

/**
 * A fixed amount of something (bytes, places) that requests lease. They are served in order of arrival. A later one
 * goes first only with what the earlier ones could spare, so small requests pass a large one without starving it.
 * Thread-safe.
 */
public final class Budget {
    private static final long POLL_MILLIS = 50;

    /** No room is kept for a slow sender: one that falls a second behind a pace of 4 MB a second. */
    private static final long GRACE_NANOS = 1_000_000_000;

    private static final long NANOS_PER_BYTE = 250;

    private final long capacity;
    private final List<Lease> leases = new ArrayList<>();
    private long used;

    Budget(long capacity) {
        this.capacity = capacity;
    }

    public long capacity() {
        return capacity;
    }

    public synchronized long used() {
        return used;
    }

    /** An empty lease, which is behind all open ones. */
    synchronized Lease open() {
        Lease lease = new Lease();
        leases.add(lease);
        return lease;
    }

    private boolean grantable(Lease asking) {
        if (asking.wanted > capacity - used) {
            return false;
        }
        long heldByLater = used;
        for (Lease earlier : leases) {
            if (earlier.equals(asking)) {
                break;
            }
            heldByLater -= earlier.held;
            if (heldByLater + asking.wanted + earlier.claim() > capacity) {
                return false;
            }
        }
        return true;
    }

    /** Whether every holder waits for more, so that none will ever finish, and this is the latest of them. */
    private boolean mustYield(Lease asking) {
        boolean latest = false;
        for (Lease lease : leases) {
            if (lease.wanted > 0 ? grantable(lease) : lease.held > 0) {
                return false;
            }
            if (lease.held > 0) {
                latest = lease.equals(asking);
            }
        }
        return latest;
    }

    /** One request's share. */
    final class Lease implements AutoCloseable {
        private long held;
        private long wanted;
        private long expected;
        private long briskUntil = System.nanoTime() + GRACE_NANOS;

        /** Announces the most that will be held, so that later leases do not grow into the room that this needs to finish. */
        void expect(long peak) {
            synchronized (Budget.this) {
                expected = Math.min(peak, capacity);
            }
        }

        /** What later leases must leave for this one. */
        private long claim() {
            if (wanted > 0) {
                return Math.max(expected, held + wanted);
            }
            return held > 0 && briskUntil - System.nanoTime() > 0 ? expected : 0;
        }

        /** Adds to the share once there is room. While there is none {@code waiting} is run often, and may throw. */
        void grow(long amount, Runnable waiting) {
            synchronized (Budget.this) {
                wanted = amount;
                long credit = briskUntil - System.nanoTime();
                try {
                    while (!grantable(this)) {
                        if (mustYield(this)) {
                            throw Problem.BUSY.because("other uploads fill the memory set aside for them"
                                    + " (setting framelet.upload-memory); send the request again");
                        }
                        waiting.run();
                        Budget.this.wait(POLL_MILLIS);
                    }
                    held += amount;
                    used += amount;
                    briskUntil = System.nanoTime() + Math.min(GRACE_NANOS, credit + amount * NANOS_PER_BYTE);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw Problem.BUSY.because("the service is stopping; send the request again");
                } finally {
                    wanted = 0;
                }
            }
        }

        long held() {
            synchronized (Budget.this) {
                return held;
            }
        }

        void shrink(long amount) {
            synchronized (Budget.this) {
                held -= amount;
                used -= amount;
                Budget.this.notifyAll();
            }
        }

        @Override
        public void close() {
            synchronized (Budget.this) {
                leases.remove(this);
                shrink(held);
            }
        }
    }
}
