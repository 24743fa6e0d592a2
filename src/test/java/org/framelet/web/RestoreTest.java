package org.framelet.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.framelet.array.Execution;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.Codecs;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.WriteOptions;
import org.framelet.restoration.model.Comparison;
import org.framelet.testing.Call;
import org.framelet.testing.Client;
import org.framelet.testing.LocalService;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The route's wiring: parts and options reach the solvers, and results come back in kind. */
class RestoreTest {
    private static final String ROUTE = "/v1/restore";
    private static final Samples CLEAN = Scenes.scene(40, 48, 1, 0);
    private static final Samples NOISY = Scenes.scene(40, 48, 1, 15);
    private static final String BLUR = "'blur':{'type':'gaussian','size':5,'sigma':1.5}";

    private final Client client = LocalService.client();

    private static double psnr(byte[] file) {
        return Comparison.of(Scenes.read(file).samples(), CLEAN, 255.0, Execution.serial())
                .psnr();
    }

    private byte[] degraded(String options) {
        return client.post("/v1/degrade")
                .file("data", Scenes.png(CLEAN))
                .options(options)
                .send()
                .ok()
                .body();
    }

    private Call restore(byte[] data) {
        return client.post(ROUTE).file("data", data);
    }

    @Test
    void denoisesWithNoOptionsAndReportsItsChoices() {
        Reply reply = restore(Scenes.png(NOISY)).send().ok();
        assertThat(psnr(reply.body())).isGreaterThan(psnr(Scenes.png(NOISY)) + 5);
        assertThat(reply.report().propertyNames()).contains("method", "iterations", "seconds", "warnings");
        assertThat(reply.report().get("noiseSigma").asDouble()).isCloseTo(15, within(3.0));
    }

    @Test
    void restoresABlurredPictureWithHalfItsPixelsLost() {
        byte[] damaged = degraded("{'missingFraction':0.5," + BLUR + "}");
        byte[] mask = degraded("{'missingFraction':0.5,'output':'mask'}");
        Reply reply = restore(damaged)
                .file("mask", mask)
                .options("{'quality':'fast'," + BLUR + "}")
                .send()
                .ok();
        assertThat(psnr(reply.body())).isGreaterThan(psnr(degraded("{" + BLUR + "}")));
        assertThat(reply.report().get("missingFraction").asDouble()).isCloseTo(0.5, within(0.05));
    }

    @Test
    void aMaskAnInvertedMaskAndTransparencyMeanTheSame() {
        Samples holes = Samples.zeros(CLEAN.shape(), Samples.Precision.SINGLE);
        Samples kept = holes.copy();
        IntStream.range(0, CLEAN.shape().planeSize()).forEach(i -> (i % 7 == 0 ? holes : kept).set(0, i, 255));
        Media plain = Media.ofBytes(CLEAN);
        byte[] transparent = Codecs.encoder(
                        new Media(CLEAN, kept, plain.origin(), List.of()), WriteOptions.of(Format.PNG))
                .toBytes();
        byte[] picture = Scenes.png(CLEAN);
        String fast = "{'quality':'fast','noiseSigma':0}";

        byte[] expected = restore(picture)
                .file("mask", Scenes.png(holes))
                .options(fast)
                .send()
                .ok()
                .body();
        assertThat(restore(picture)
                        .file("mask", Scenes.npy(kept))
                        .field("invertMask", "true")
                        .options(fast)
                        .send()
                        .ok()
                        .body())
                .isEqualTo(expected);
        assertThat(restore(transparent)
                        .field("maskFromAlpha", "true")
                        .options(fast)
                        .send()
                        .ok()
                        .body())
                .isEqualTo(expected);
        assertThat(Scenes.read(restore(transparent).options(fast).send())
                        .alpha()
                        .plane(0))
                .isEqualTo(kept.plane(0));
    }

    @Test
    void runsThePapersIterationAsToldAndReportsTheFrame() {
        JsonNode report = restore(Scenes.png(NOISY))
                .options(
                        "{'frame':'T4.0','levels':2,'boundary':'periodic','sbi':{'lambda':2,'mu':0.5,'iterations':3,'cgIterations':4},"
                                + BLUR + "}")
                .send()
                .report();
        assertThat(report.get("method").asString()).isEqualTo("sbi");
        assertThat(report.get("iterations").asInt()).isEqualTo(3);
        assertThat(report.get("levels").asInt()).isEqualTo(2);
        assertThat(report.at("/frame/family").asString()).contains("spline");
        assertThat(report.at("/parameters/mu").asDouble()).isEqualTo(0.5);
    }

    @Test
    void fillsAGapInJson() {
        assertThat(client.post(ROUTE)
                        .json("{'data':[1,2,null,4,5,6,7,8]}")
                        .send()
                        .data(double[].class)[2])
                .isCloseTo(3, within(0.5));
    }

    @Test
    void restoresTheChosenColumnOfATableAndPassesTheRest() {
        StringBuilder table = new StringBuilder("time;level;note\n");
        for (int i = 0; i < 64; i++) {
            table.append(i)
                    .append(';')
                    .append(i == 30 ? "" : i + ",5")
                    .append(";n")
                    .append(i)
                    .append('\n');
        }
        byte[] file = table.toString().getBytes(UTF_8);
        Reply reply = restore(file).field("columns", "level").send().ok();
        assertThat(reply.mediaType()).isEqualTo("text/csv");
        String[] cells = reply.text().lines().toList().get(31).split(";", -1);
        assertThat(cells).startsWith("30").endsWith("n30");
        assertThat(Double.parseDouble(cells[1].replace(',', '.'))).isCloseTo(30.5, within(0.5));
        Reply measured = client.post("/v1/compare")
                .file("data", reply.body())
                .file(
                        "reference",
                        restore(file)
                                .field("columns", "level")
                                .accept("application/x-npy")
                                .send()
                                .ok()
                                .body())
                .field("columns", "level")
                .send();
        assertThat(measured.ok().json().get("rmse").asDouble()).isLessThan(1e-3);
    }

    @Test
    void answersSoundAsSoundAtItsRate() {
        Random noise = new Random(2);
        double[] tone = new double[2000];
        Arrays.setAll(tone, i -> 0.5 * Math.sin(i / 9.0) + 0.02 * noise.nextGaussian());
        byte[] array = Scenes.npy(Samples.wrap(Shape.signal(tone.length, 2), tone, tone));
        byte[] sound = client.post("/v1/degrade")
                .file("data", array)
                .options("{'kind':'signal','format':'wav','depth':'int16','sampleRate':22050}")
                .send()
                .ok()
                .body();
        Reply reply = restore(sound).send();
        assertThat(Scenes.read(reply).sampleRate()).isEqualTo(22050);
        assertThat(Scenes.read(reply).origin().depth())
                .isEqualTo(Scenes.read(sound).origin().depth());
        assertThat(reply.report().get("channelSigmas")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'mask':[0,1]                  | 400 | mask must have the shape of data
            'mask':[1,1,1,1]              | 400 | missing
            'maskFromAlpha':true          | 400 | transparency
            'method':'bm3d'               | 400 | signal
            'method':'shrink','levels':2  | 400 | method
            'quality':'good'              | 400 | fast, balanced, best
            'levels':99                   | 400 | levels
            'frame':'T5.0'                | 400 | T5.0
            'frame':{'family':'discrete-spline','order':3} | 400 | order
            'sbi':{'lamda':1}             | 400 | did you mean sbi.lambda?
            'sbi':{'iterations':20000}    | 422 | framelet.max-iterations
            """)
    void refusesWhatCannotBeRestored(String members, int status, String detail) {
        client.post(ROUTE).json("{'data':[1,2,3,4]," + members + "}").send().isProblem(status, detail);
    }
}
