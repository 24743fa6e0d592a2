package org.framelet.service.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.framelet.service.ProblemException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class BudgetTest {

    private final Budget budget = new Budget(100);

    private Budget.Lease holding(long amount) {
        Budget.Lease lease = budget.open();
        lease.grow(amount, () -> {
            throw new IllegalStateException("would wait");
        });
        return lease;
    }

    private static CompletableFuture<Void> waitingFor(Budget.Lease lease, long amount) throws InterruptedException {
        CountDownLatch waits = new CountDownLatch(1);
        CompletableFuture<Void> granted = inThread(() -> lease.grow(amount, waits::countDown));
        waits.await();
        return granted;
    }

    private static CompletableFuture<Void> inThread(Runnable task) {
        return CompletableFuture.runAsync(task, work -> new Thread(work).start());
    }

    @Test
    void smallRequestsPassALargeOneOnlyWithWhatItCanSpare() throws InterruptedException {
        Budget.Lease running = holding(50);
        CompletableFuture<Void> large = waitingFor(budget.open(), 80);
        holding(20);
        assertThatThrownBy(() -> holding(1)).hasMessage("would wait");
        running.close();
        large.join();
        assertThat(budget.used()).isEqualTo(100);
    }

    @Test
    void roomIsKeptForTheWholeOfAWaitingUpload() throws InterruptedException {
        Budget.Lease running = holding(80);
        Budget.Lease upload = budget.open();
        upload.expect(95);
        CompletableFuture<Void> block = waitingFor(upload, 30);
        assertThatThrownBy(() -> holding(10)).hasMessage("would wait");
        running.close();
        block.join();
    }

    @Test
    void theLatestYieldsWhenHoldersWaitForEachOther() throws InterruptedException {
        Budget.Lease first = holding(50);
        Budget.Lease second = holding(50);
        CompletableFuture<Void> more = waitingFor(first, 10);
        assertThatThrownBy(() -> second.grow(10, () -> {}))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("upload-memory");
        second.close();
        more.join();
        assertThat(budget.used()).isEqualTo(60);
    }

    @Test
    void aCrowdNeverHoldsMoreThanTheCapacityAndGivesAllBack() {
        AtomicLong held = new AtomicLong();
        List<CompletableFuture<Void>> crowd = new ArrayList<>();
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            crowd.add(inThread(() -> {
                for (int round = 0; round < 100; round++) {
                    int amount = 1 + random.nextInt(100);
                    try (Budget.Lease lease = budget.open()) {
                        lease.grow(amount, () -> {});
                        assertThat(held.addAndGet(amount)).isLessThanOrEqualTo(100);
                        LockSupport.parkNanos(1000);
                        held.addAndGet(-amount);
                    }
                }
            }));
        }
        crowd.forEach(CompletableFuture::join);
        assertThat(budget.used()).isZero();
    }
}
