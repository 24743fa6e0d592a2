package org.framelet.restoration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.framelet.restoration.Trials.at;
import static org.framelet.restoration.Trials.blind;
import static org.framelet.restoration.Trials.bytes;
import static org.framelet.restoration.Trials.degraded;
import static org.framelet.restoration.Trials.drawn;
import static org.framelet.restoration.Trials.gain;
import static org.framelet.restoration.Trials.map;
import static org.framelet.restoration.Trials.noisy;
import static org.framelet.restoration.Trials.picture;
import static org.framelet.restoration.Trials.psnr;
import static org.framelet.restoration.Trials.quickly;
import static org.framelet.restoration.Trials.repaired;
import static org.framelet.restoration.Trials.restore;
import static org.framelet.restoration.Trials.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.framelet.array.Boundary;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.restoration.model.Kernel;
import org.framelet.restoration.settings.NoiseKind;
import org.framelet.restoration.settings.Quality;
import org.framelet.restoration.settings.Repairs;
import org.framelet.testing.Scenes;
import org.framelet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Noise as cameras, microscopes and radars make it, and what must not mislead its estimate. */
class RealNoiseTest {
    private static final Samples CLEAN = picture(192, 192, 1);

    @Test
    void aCanvasAndItsCaptionNeitherHideTheNoiseNorChange() {
        Samples photograph = noisy(CLEAN, 12);
        Samples caption = Artwork.print(400, 255, 0);
        Samples page = bytes(drawn(
                400,
                400,
                (y, x) -> y < 128 && x < 128 ? at(photograph, y, x) : y > 200 && y < 230 ? at(caption, y, x) : 255));
        Restoration result = quickly(page);
        assertThat(result.noiseSigma()).isCloseTo(12, withinPercentage(10));
        assertThat(Arrays.copyOfRange(result.samples().plane(0), 130 * 400, 400 * 400))
                .isEqualTo(Arrays.copyOfRange(page.plane(0), 130 * 400, 400 * 400));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 3, 30})
    void photonsAreCountedHoweverFewTheyAre(double brightest) {
        Samples rates = map(CLEAN, x -> brightest * Math.pow(x / 235, 2));
        Random random = new Random(7);
        Samples counts = map(rates, rate -> {
            int count = 0;
            for (double time = random.nextExponential(); time < rate; time += random.nextExponential()) {
                count++;
            }
            return count;
        });
        Restoration result = quickly(counts);
        assertThat(result.noise()).isEqualTo(NoiseKind.POISSON);
        assertThat(repaired(result)).hasSize(1);
        assertThat(gain(counts, result.samples(), rates)).isGreaterThan(9);
        assertThat(Arrays.stream(result.samples().plane(0)).sum())
                .isCloseTo(Arrays.stream(counts.plane(0)).sum(), withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void noiseThatWasEnlargedWithItsPictureIsFound(int factor) {
        Samples white = noisy(map(CLEAN, x -> 0), 14);
        Samples repeated = drawn(320, 320, (y, x) -> at(white, y / factor, x / factor));
        Kernel smooth = Kernel.gaussian(4 * factor + 1, 0.45 * factor, Shape.Kind.IMAGE);
        Samples noise = degraded(repeated, smooth, Boundary.SYMMETRIC, 0, 0);
        Samples clean = degraded(
                drawn(320, 320, (y, x) -> at(CLEAN, y / factor, x / factor)), smooth, Boundary.SYMMETRIC, 0, 0);
        Samples data = bytes(drawn(320, 320, (y, x) -> at(clean, y, x) + at(noise, y, x)));
        assertThat(gain(data, quickly(data).samples(), clean)).isGreaterThan(3);
    }

    @Test
    void aQuietChannelHelpsTheNoisyOnes() {
        Samples clean = picture(128, 128, 3);
        Samples data = clean.copy();
        Random random = new Random(8);
        double[] sigmas = {25, 4, 25};
        for (int channel = 0; channel < 3; channel++) {
            double sigma = sigmas[channel];
            data.setPlane(
                    channel,
                    Arrays.stream(clean.plane(channel))
                            .map(x -> x + sigma * random.nextGaussian())
                            .toArray());
        }
        Restoration weighed = quickly(data);
        Samples alike = restore(data, settings(weighed.noiseSigma(), NoiseKind.AUTO, Quality.FAST, null))
                .samples();
        assertThat(gain(alike, weighed.samples(), clean)).isGreaterThan(2);
    }

    @Test
    void noiseThatIsQuieterInPartsIsNotLeftInTheRest() {
        Random random = new Random(9);
        Samples data = drawn(192, 192, (y, x) -> at(CLEAN, y, x) + (y < 40 ? 16 : 20) * random.nextGaussian());
        assertThat(quickly(data).noiseSigma()).isCloseTo(20, withinPercentage(6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void speckleIsRecognisedAndKeepsItsMean(int looks) {
        Random random = new Random(10);
        Samples data = map(
                CLEAN,
                x -> x
                        * DoubleStream.generate(random::nextExponential)
                                .limit(looks)
                                .sum()
                        / looks);
        Restoration result = quickly(data);
        assertThat(result.noise()).isEqualTo(NoiseKind.SPECKLE);
        assertThat(gain(data, result.samples(), CLEAN)).isGreaterThan(12);
        assertThat(Arrays.stream(result.samples().plane(0)).sum())
                .isCloseTo(Arrays.stream(CLEAN.plane(0)).sum(), withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"0, 192", "1, 191"})
    void aMosaicIsNotNoise(int shift, int side) {
        double[] gains = {5, 10, 10, 7};
        Samples clean =
                drawn(side, side, (y, x) -> 200 + at(CLEAN, y, x) * gains[((int) y) % 2 * 2 + ((int) x + shift) % 2]);
        Samples data = noisy(clean, 60);
        Restoration result = quickly(data);
        assertThat(result.noise()).isEqualTo(NoiseKind.MOSAIC);
        assertThat(gain(data, result.samples(), clean)).isGreaterThan(5);
    }

    @ParameterizedTest
    @CsvSource({"-3.141592653589793, 6.283185307179586, AUTO", "0, 360, AUTO", "0, 256, PHASE"})
    void aPhaseIsDenoisedAcrossItsWraps(double start, double period, NoiseKind kind) {
        Samples turns = drawn(128, 128, (y, x) -> 0.04 * x + 2e-4 * y * y);
        Samples data = map(noisy(turns, 0.06), t -> start + period * (t - Math.floor(t)));
        Restoration result = restore(data, settings(null, kind, Quality.FAST, null));
        double squares = IntStream.range(0, 128 * 128)
                .mapToDouble(i -> Math.pow(
                        Math.IEEEremainder((result.samples().get(0, i) - start) / period - turns.get(0, i), 1), 2))
                .average()
                .orElseThrow();
        assertThat(result.noise()).isEqualTo(NoiseKind.PHASE);
        assertThat(result.noiseSigma()).isCloseTo(0.06 * period, withinPercentage(6));
        assertThat(Math.sqrt(squares)).isLessThan(0.06 / 3);
    }

    @Test
    void strengthScalesWhatIsRemoved() {
        Samples data = noisy(CLEAN, 10);
        double[] kept = DoubleStream.of(0.5, 1, 3)
                .map(strength -> psnr(
                        restore(data, blind(Quality.FAST).steered(Repairs.AUTOMATIC, strength))
                                .samples(),
                        data))
                .toArray();
        assertThat(kept[0]).isGreaterThan(kept[1] + 3);
        assertThat(kept[1]).isGreaterThan(kept[2] + 0.3);
        assertThat(restore(data, blind(Quality.FAST).steered(Repairs.AUTOMATIC, 0))
                        .samples()
                        .plane(0))
                .isEqualTo(data.plane(0));
    }

    @ParameterizedTest
    @CsvSource({"cc15/d800_iso3200_2, png, 3.5", "fmd/confocal_fish, png, 8.5"})
    void realPicturesGain(String name, String extension, double floor) throws IOException {
        Samples data = Scenes.read(Files.readAllBytes(Shared.path("field/" + name + "-noisy." + extension)))
                .samples();
        Samples truth = Scenes.read(Files.readAllBytes(Shared.path("field/" + name + "-truth." + extension)))
                .samples();
        assertThat(gain(data, quickly(data).samples(), truth)).isGreaterThan(floor);
    }
}
