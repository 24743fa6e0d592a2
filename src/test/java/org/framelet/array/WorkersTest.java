package org.framelet.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void nestedLoopsRunEveryIndexOnce() {
        int[][] visits = new int[37][53];
        try (Workers workers = new Workers(3)) {
            workers.forEach(37, i -> workers.forEach(53, j -> visits[i][j]++));
        }
        for (int[] row : visits) {
            assertThat(row).containsOnly(1);
        }
    }

    @Test
    void everyIndexRunsOnceHoweverTheyDivideAmongThreads() {
        for (int threads = 1; threads <= 5; threads++) {
            try (Workers workers = new Workers(threads)) {
                for (int count = 1; count <= 23; count++) {
                    int[] visits = new int[count];
                    workers.forEach(count, i -> visits[i]++);
                    assertThat(visits).as("%d on %d threads", count, threads).containsOnly(1);
                }
            }
        }
    }

    @Test
    void cancellationStopsALoopAndReachesTheCaller() {
        AtomicInteger started = new AtomicInteger();
        Monitor impatient = new Monitor() {
            @Override
            public void checkCancelled() {
                if (started.get() >= 10) {
                    throw new CancellationException();
                }
            }
        };
        try (Workers workers = new Workers(2)) {
            Execution execution = new Execution(workers, impatient);
            assertThatThrownBy(() -> execution.forEach(1000, i -> started.incrementAndGet()))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(started.get()).isBetween(10, 11);
    }

    @Test
    void partsReportTheirShareOfTheWhole() {
        List<Double> fractions = new ArrayList<>();
        Monitor recorder = new Monitor() {
            @Override
            public void progress(String stage, double fraction) {
                fractions.add(fraction);
            }
        };
        new Execution(new Workers(1), recorder).part(0.5, 1).step(1, 2).progress("work", 0.5);
        assertThat(fractions).containsExactly(0.875);
    }
}
