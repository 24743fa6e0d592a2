package org.framelet.restoration.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AxisTest {
    @Test
    void windowsCoverEveryLengthWithWeightsThatAddUpToOne() {
        Random random = new Random(4);
        for (int trial = 0; trial < 300; trial++) {
            int length = 1 + random.nextInt(5000);
            Axis.Needs needs = new Axis.Needs(
                    random.nextInt(40),
                    48 + random.nextInt(300),
                    200 + random.nextInt(600),
                    1 << random.nextInt(5),
                    32 * random.nextInt(2));
            Axis axis = Axis.cover(length, needs);
            assertThat(axis.start(0)).as("%s", axis).isLessThanOrEqualTo(-needs.rim());
            assertThat(axis.start(axis.count() - 1) + axis.size())
                    .as("%s", axis)
                    .isGreaterThanOrEqualTo(length + needs.rim());
            double[] sums = new double[length];
            for (int window = 0; window < axis.count(); window++) {
                for (int x = Math.max(0, axis.start(window));
                        x < Math.min(length, axis.start(window) + axis.size());
                        x++) {
                    sums[x] += Math.abs(axis.weight(window, x));
                }
            }
            assertThat(Arrays.stream(sums).map(sum -> Math.abs(sum - 1)).max().orElseThrow())
                    .as("%s", axis)
                    .isLessThan(1e-6);
        }
    }
}
