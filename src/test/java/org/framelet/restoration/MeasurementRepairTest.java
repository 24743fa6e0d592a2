package org.framelet.restoration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.framelet.restoration.Trials.gain;
import static org.framelet.restoration.Trials.map;
import static org.framelet.restoration.Trials.noisy;
import static org.framelet.restoration.Trials.repaired;
import static org.framelet.restoration.Trials.signal;
import static org.framelet.restoration.Trials.snr;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.framelet.array.Samples;
import org.framelet.restoration.model.Timing;
import org.framelet.restoration.settings.Damage;
import org.framelet.restoration.settings.Repairs;
import org.framelet.restoration.settings.RestoreSettings;
import org.junit.jupiter.api.Test;

class MeasurementRepairTest {
    private static final int LENGTH = 3600;
    private static final Timing AT_360_HZ = new Timing(false, 360.0, null, false, null);

    /** Narrow beats, each followed by a broad wave, at an uneven pace. */
    private static final Samples BEATS = signal(LENGTH, i -> {
        double since = (i + 25 * Math.sin(i / 400.0) + 100) % 290 - 100;
        return Math.exp(-since * since / 30) + 0.25 * Math.exp(-Math.pow(since - 90, 2) / 600);
    });

    private static Restoration restore(Samples data, Timing timing, Damage... named) {
        return Recordings.restore(
                data,
                timing,
                RestoreSettings.DEFAULTS.steered(named.length == 0 ? Repairs.AUTOMATIC : Repairs.only(named), 1));
    }

    private static Timing at(double[] times, int[] series) {
        return new Timing(false, null, times, true, series);
    }

    @Test
    void spikesAreReportedAndGoOnlyWhenAskedWhileNarrowPeaksKeepTheirHeight() {
        Samples noisy = noisy(BEATS, 0.01);
        Samples data = signal(LENGTH, i -> noisy.get(0, i) + (i % 700 == 190 ? 2 : 0));
        Restoration unasked = restore(data, Timing.NONE);
        assertThat(unasked.samples().get(0, 190)).isGreaterThan(1.9);
        assertThat(unasked.warnings()).anyMatch(text -> text.contains("5 spikes") && text.contains("repair=impulses"));
        Samples asked = restore(data, Timing.NONE, Damage.IMPULSES).samples();
        assertThat(asked.get(0, 190)).isCloseTo(BEATS.get(0, 190), within(0.03));
        assertThat(Arrays.stream(asked.plane(0)).max().orElseThrow()).isCloseTo(1, within(0.03));
    }

    @Test
    void humIsReportedAndGoesWhenAsked() {
        Samples data = signal(LENGTH, i -> BEATS.get(0, i) + 0.2 * Math.sin(2 * Math.PI * 50.1 * i / 360));
        assertThat(restore(data, AT_360_HZ).warnings()).anyMatch(text -> text.contains("repair=hum"));
        assertThat(gain(data, restore(data, AT_360_HZ, Damage.HUM).samples(), BEATS))
                .isGreaterThan(20);
    }

    @Test
    void aTimeColumnGivesTheRate() {
        Samples data = signal(LENGTH, i -> BEATS.get(0, i) + 0.2 * Math.sin(2 * Math.PI * 60 * i / 500));
        double[] times =
                IntStream.range(0, LENGTH).mapToDouble(i -> 7 + i / 500.0).toArray();
        assertThat((Double) repaired(restore(data, at(times, null), Damage.HUM))
                        .get(0)
                        .measurements()
                        .get("frequency"))
                .isCloseTo(60, within(0.1));
    }

    @Test
    void driftGoesWhenAsked() {
        Samples data = signal(LENGTH, i -> BEATS.get(0, i) + Math.sin(i / 500.0) + i / 2000.0);
        Samples result = restore(data, AT_360_HZ, Damage.DRIFT).samples();
        double[] error = IntStream.range(0, LENGTH)
                .mapToDouble(i -> result.get(0, i) - BEATS.get(0, i))
                .toArray();
        double offset = Arrays.stream(error).average().orElseThrow();
        assertThat(snr(map(result, x -> x - offset), BEATS)).isGreaterThan(14);
    }

    @Test
    void rowsOnEitherSideOfAnOutageAreNotNeighbours() {
        Samples clean = signal(400, i -> i < 200 ? 10 : 10.3);
        double[] times =
                IntStream.range(0, 400).mapToDouble(i -> i < 200 ? i : i + 5000).toArray();
        Samples result = restore(noisy(clean, 0.2), at(times, null)).samples();
        assertThat(result.get(0, 200) - result.get(0, 199)).isCloseTo(0.3, within(0.1));
    }

    @Test
    void aCellIsFilledForItsOwnTime() {
        Random random = new Random(3);
        double[] times = random.doubles(200, 0, 100).sorted().toArray();
        Samples result = restore(signal(200, i -> i % 10 == 5 ? Double.NaN : 3 * times[i]), at(times, null))
                .samples();
        assertThat(result.plane(0))
                .containsExactly(Arrays.stream(times).map(t -> 3 * t).toArray(), within(0.02));
    }

    @Test
    void interleavedSeriesAreRestoredEachOnItsOwn() {
        Samples first = noisy(BEATS, 0.05);
        Samples second = noisy(signal(LENGTH, i -> 500 + 100 * Math.sin(i / 90.0)), 9);
        Samples result = restore(
                        signal(2 * LENGTH, i -> (i % 2 == 0 ? first : second).get(0, i / 2)),
                        at(null, IntStream.range(0, 2 * LENGTH).map(i -> i % 2).toArray()))
                .samples();
        assertThat(signal(LENGTH, i -> result.get(0, 2 * i)).plane(0))
                .isEqualTo(restore(first, Timing.NONE).samples().plane(0));
        assertThat(signal(LENGTH, i -> result.get(0, 2 * i + 1)).plane(0))
                .isEqualTo(restore(second, Timing.NONE).samples().plane(0));
    }
}
