package org.framelet.restoration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.framelet.frames.Numbers.SERIAL;
import static org.framelet.restoration.Trials.blind;
import static org.framelet.restoration.Trials.degraded;
import static org.framelet.restoration.Trials.map;
import static org.framelet.restoration.Trials.noisy;
import static org.framelet.restoration.Trials.picture;
import static org.framelet.restoration.Trials.psnr;
import static org.framelet.restoration.Trials.restore;
import static org.framelet.restoration.Trials.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.framelet.array.Boundary;
import org.framelet.array.Samples;
import org.framelet.array.Shape.Kind;
import org.framelet.codec.Codecs;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.WriteOptions;
import org.framelet.restoration.model.Comparison;
import org.framelet.restoration.model.Degrader;
import org.framelet.restoration.model.Kernel;
import org.framelet.restoration.settings.NoiseKind;
import org.framelet.restoration.settings.Quality;
import org.framelet.restoration.settings.RestoreSettings;
import org.framelet.testing.Scenes;
import org.framelet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The noise is found and modelled without being told. */
class NoiseTest {
    private static final Samples CLEAN = picture(256, 256, 1);
    private static final RestoreSettings BLIND = blind(Quality.FAST);

    @ParameterizedTest
    @CsvSource({
        "2, false, 0",
        "10, false, 0",
        "50, false, 0",
        "3, true, 0",
        "10, false, 0.05",
        "10, false, 0.5",
        "10, true, 0.9"
    })
    void theLevelIsFoundThroughTextureBlurAndLoss(double sigma, boolean blurred, double missing) {
        Kernel blur = blurred ? Kernel.gaussian(5, 5, Kind.IMAGE) : null;
        Restoration found =
                restore(degraded(CLEAN, blur, Boundary.SYMMETRIC, sigma, missing), blur, Boundary.OPEN, BLIND);
        assertThat(found.noiseSigma()).isCloseTo(sigma, withinPercentage(missing > 0.1 ? 15 : 6));
        assertThat(found.noise()).isEqualTo(NoiseKind.WHITE);
    }

    @Test
    void eachChannelHasItsOwnLevel() {
        Samples data = picture(128, 128, 3);
        Random random = new Random(2);
        double[] sigmas = {16, 4, 8};
        for (int channel = 0; channel < 3; channel++) {
            double sigma = sigmas[channel];
            data.setPlane(
                    channel,
                    Arrays.stream(data.plane(channel))
                            .map(x -> x + sigma * random.nextGaussian())
                            .toArray());
        }
        assertThat(restore(data, BLIND).channelSigmas()).containsExactly(sigmas, within(0.8));
    }

    @Test
    void correlatedNoiseIsRemovedFarBetterThanAsWhite() {
        double[] noise = new Degrader(Kernel.gaussian(7, 0.9, Kind.IMAGE), Boundary.PERIODIC, 0, 0, 0)
                .apply(noisy(map(CLEAN, x -> 0), 40), SERIAL)
                .samples()
                .plane(0);
        Samples data = Samples.wrap(
                CLEAN.shape(),
                IntStream.range(0, noise.length)
                        .mapToDouble(i -> CLEAN.get(0, i) + noise[i])
                        .toArray());
        assertBeatsWhiteOfTheTrueLevel(data, NoiseKind.CORRELATED, 2);
    }

    @Test
    void compressedNoiseIsRemovedBetterThanAsWhite() {
        Samples data = compressed(noisy(CLEAN, 12));
        Restoration found = restore(data, BLIND);
        Restoration asWhite = restore(data, settings(null, NoiseKind.WHITE, Quality.FAST, null));
        assertThat(found.noise()).isEqualTo(NoiseKind.CORRELATED);
        assertThat(psnr(found.samples(), CLEAN)).isGreaterThan(psnr(asWhite.samples(), CLEAN) + 1);
    }

    private static Samples compressed(Samples picture) {
        return Scenes.read(Codecs.encoder(Media.ofBytes(picture), new WriteOptions(Format.JPEG, null, 70, null))
                        .toBytes())
                .samples();
    }

    @Test
    void photonNoiseIsRemovedBetterThanAsWhite() {
        Random random = new Random(3);
        assertBeatsWhiteOfTheTrueLevel(
                map(CLEAN, x -> x + Math.sqrt(5 * x - 80) * random.nextGaussian()), NoiseKind.POISSON, 0.5);
    }

    private static void assertBeatsWhiteOfTheTrueLevel(Samples data, NoiseKind kind, double margin) {
        double level = Comparison.of(data, CLEAN, null, SERIAL).rmse();
        Restoration found = restore(data, BLIND);
        double asWhite = psnr(
                restore(data, settings(level, NoiseKind.WHITE, Quality.FAST, null))
                        .samples(),
                CLEAN);
        assertThat(found.noise()).isEqualTo(kind);
        assertThat(found.noiseSigma()).isCloseTo(level, withinPercentage(12));
        assertThat(psnr(found.samples(), CLEAN)).isGreaterThan(asWhite + margin);
    }

    @Test
    void blackUnderClippedNoiseComesBackBlack() {
        Samples clean = map(CLEAN, x -> Math.max(0, 2 * x - 200));
        Samples result = restore(map(noisy(clean, 20), x -> Math.max(0, Math.rint(x))), BLIND)
                .samples();
        // Clipped at zero, noise of level 20 averages to 8.
        assertThat(IntStream.range(0, 256 * 256)
                        .filter(i -> clean.get(0, i) == 0)
                        .mapToDouble(i -> result.get(0, i))
                        .average()
                        .orElseThrow())
                .isLessThan(3);
    }

    @Test
    void deblurringACompressedPictureDoesNotAmplifyItsArtefacts() {
        Kernel mild = Kernel.gaussian(7, 0.9, Kind.IMAGE);
        Samples data = compressed(degraded(CLEAN, mild, Boundary.SYMMETRIC, 0, 0));
        assertThat(psnr(restore(data, mild, Boundary.OPEN, BLIND).samples(), CLEAN))
                .isGreaterThan(psnr(data, CLEAN));
    }

    @Test
    void drawingsComeBackExactly() {
        Samples drawing = map(CLEAN, x -> 64 * Math.rint(x / 64));
        assertThat(restore(drawing, RestoreSettings.DEFAULTS).samples().plane(0))
                .isEqualTo(drawing.plane(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"barbara", "boat", "cameraman", "fingerprint", "window"})
    void cleanPhotographsComeBackEssentiallyUnchanged(String name) throws IOException {
        Samples photograph = Scenes.read(Files.readAllBytes(Shared.path("data/" + name + ".png")))
                .samples();
        assertThat(psnr(restore(photograph, BLIND).samples(), photograph)).isGreaterThan(42);
    }
}
