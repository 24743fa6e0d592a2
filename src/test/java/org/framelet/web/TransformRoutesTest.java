package org.framelet.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.framelet.frames.Numbers.distance;
import static org.framelet.frames.Numbers.dot;
import static org.framelet.frames.Numbers.flat;
import static org.framelet.frames.Numbers.noise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Media;
import org.framelet.codec.npy.NpyArray;
import org.framelet.service.Json;
import org.framelet.testing.Call;
import org.framelet.testing.LocalService;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class TransformRoutesTest {
    private static final String NPZ = "application/x-npz";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'S4.2'                                                        | symmetric | 13 | 10 | 1
        {'family':'packets','variant':'directional','basis':'best'}   | zero      | 11 | 14 | 3
        {'family':'packets','variant':'analytic','basis':'best'}      | periodic  | 53 | 0  | 2
        {'family':'butterworth','variant':'dual','filtering':'recursive'} | symmetric | 29 | 0 | 1
        {'family':'vmr','order':3}                                    | periodic  | 9  | 7  | 2
        {'family':'oversampled','mode':'minimum-norm'}                | periodic  | 10 | 7  | 1
        {'family':'fir','analysis':[{'taps':[0.35,0.7,0.35],'start':-1},{'taps':[1,-1]}]} | zero | 5 | 6 | 1
        """)
    void dataComeBackThroughJsonAndNpz(String frame, String boundary, int rows, int columns, int channels) {
        Shape shape = columns == 0 ? Shape.signal(rows, channels) : Shape.image(rows, columns, channels);
        double[][] planes = IntStream.range(0, channels)
                .mapToObj(channel -> noise(shape.planeSize(), channel))
                .toArray(double[][]::new);
        for (String type : List.of("application/json", NPZ)) {
            Reply document = post("/v1/analyze")
                    .file("data", Scenes.npy(Samples.wrap(shape, planes)))
                    .options("{'frame':" + frame + ",'boundary':'" + boundary + "','kind':'" + Json.name(shape.kind())
                            + "'}")
                    .accept(type)
                    .send()
                    .ok();
            assertThat(document.mediaType()).isEqualTo(type);
            assertThat(document.report().get("warnings")).isEmpty();
            Reply back = post("/v1/synthesize")
                    .file("data", document.body())
                    .accept("application/x-npy")
                    .send()
                    .ok();
            NpyArray array = NpyArray.read(back.body());
            assertThat(array.dimensions()).isEqualTo(shape.dimensions());
            double[] expected = IntStream.range(0, array.values().length)
                    .mapToDouble(i -> planes[i % channels][i / channels])
                    .toArray();
            assertThat(distance(array.values(), expected)).isLessThan(1e-11);
        }
    }

    @Test
    void aPictureComesBackAsTheSamePicture() {
        byte[] png = Scenes.png(Scenes.scene(20, 27, 3, 10));
        byte[] document =
                post("/v1/analyze").file("data", png).accept(NPZ).send().ok().body();
        Media back = Scenes.read(
                post("/v1/synthesize").body(NPZ, document).accept("image/png").send());
        assertThat(back.origin().depth()).isEqualTo(Depth.UINT8);
        for (int channel = 0; channel < 3; channel++) {
            assertThat(back.samples().plane(channel))
                    .isEqualTo(Scenes.read(png).samples().plane(channel));
        }
    }

    @Test
    void aSoundHasItsBandsInHertzAndComesBackAtItsRate() {
        double[] tone = IntStream.range(0, 512)
                .mapToDouble(k -> 0.5 * Math.sin(2 * Math.PI * 1250 * k / 8000))
                .toArray();
        byte[] wav = post("/v1/degrade")
                .json(Map.of("data", tone, "sampleRate", 8000, "depth", "int16", "format", "wav"))
                .send()
                .ok()
                .body();
        JsonNode document = post("/v1/analyze")
                .file("data", wav)
                .field("frame", "packets")
                .send()
                .ok()
                .json();
        assertThat(document.get("frequencyUnit").asString()).isEqualTo("Hz");
        assertThat(flat(strongest(document).get("frequencies"))).containsExactly(1000, 1500);
        Media back = Scenes.read(
                post("/v1/synthesize").json(document).accept("audio/wav").send());
        assertThat(back.sampleRate()).isEqualTo(8000);
        assertThat(back.samples().plane(0)).isEqualTo(Scenes.read(wav).samples().plane(0));

        double[] map = Scenes.read(post("/v1/analyze")
                        .file("data", wav)
                        .field("frame", "packets")
                        .accept("image/png")
                        .send())
                .samples()
                .plane(0);
        int row = IntStream.range(0, map.length)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> map[i]))
                        .orElseThrow()
                / 1024;
        assertThat(4000 * (1 - (row + 0.5) / 512)).isBetween(1000.0, 1500.0);
    }

    /** Stripes at an angle, anticlockwise as the picture is seen, so with rows counted downwards. */
    @ParameterizedTest
    @CsvSource({"14,2", "10,10", "2,14", "6,-14", "14,-6", "26,-22"})
    void aGratingLandsInOneDirectionalBandOfItsOrientation(int down, int across) {
        double[][] grating = new double[64][64];
        for (int i = 0; i < 64 * 64; i++) {
            grating[i / 64][i % 64] = Math.cos(2 * Math.PI * (down * Math.floorDiv(i, 64) + across * (i % 64)) / 64);
        }
        Map<String, Object> request =
                Map.of("data", grating, "frame", Map.of("family", "packets", "variant", "directional", "order", 32));
        JsonNode document =
                post("/v1/analyze").json(request).outsideContract().send().ok().json();
        JsonNode band = strongest(document);
        double radians = Math.toRadians(band.get("orientation").asDouble());
        assertThat(-down * Math.sin(radians) + across * Math.cos(radians))
                .as("the change along a stripe")
                .isCloseTo(0, within(1e-9));
        assertThat(energy(band)).isGreaterThan(0.9 * 8 * 64 * 64 / 2);

        Samples mosaic = Scenes.read(post("/v1/analyze")
                        .json(request)
                        .accept("image/png")
                        .outsideContract()
                        .send())
                .samples();
        assertThat(mosaic.shape()).isEqualTo(Shape.image(64, 128, 1));
        assertThat(mosaic.get(0, down / 4 * 8 * 128 + Math.abs(across) / 4 * 8 + (across < 0 ? 64 : 0)))
                .isGreaterThan(250);
    }

    @ParameterizedTest
    @CsvSource({"T4.0,32,72", "T1.0-3,24,54", "oversampled,32,48", "packets,16,24"})
    void everyLayoutOfBandsHasAMosaic(String frame, int rows, int columns) {
        Samples mosaic = Scenes.read(post("/v1/analyze")
                        .file("data", Scenes.png(Scenes.scene(16, 24, 3, 20)))
                        .field("frame", frame)
                        .options("{'levels':2}")
                        .accept("image/png")
                        .send())
                .samples();
        assertThat(mosaic.shape()).isEqualTo(Shape.image(rows, columns, 3));
        assertThat(Arrays.stream(mosaic.plane(1)).average().orElseThrow()).isBetween(50.0, 250.0);
    }

    @Test
    void oversampledSynthesisReportsItsSteps() {
        JsonNode document = post("/v1/analyze")
                .json(Map.of("data", noise(256, 1), "frame", "oversampled"))
                .send()
                .ok()
                .json();
        JsonNode report = post("/v1/synthesize").json(document).send().report();
        assertThat(report.get("iterations").asInt()).isBetween(2, 8);
        assertThat(report.get("residual").asDouble()).isLessThan(1e-13);
    }

    @Test
    void hilbertTurnsACosineIntoASineAndFindsItsEnvelope() {
        double[] phase = IntStream.range(0, 101)
                .mapToDouble(k -> 2 * Math.PI * 20 * k / 101)
                .toArray();
        double[] envelope = IntStream.range(0, 101)
                .mapToDouble(k -> 2 + Math.cos(2 * Math.PI * k / 101))
                .toArray();
        double[] x = IntStream.range(0, 101)
                .mapToDouble(k -> envelope[k] * Math.cos(phase[k]))
                .toArray();
        JsonNode answer =
                post("/v1/hilbert").json(Map.of("data", x)).send().ok().json();
        assertThat(distance(
                        flat(answer.get("data")),
                        IntStream.range(0, 101)
                                .mapToDouble(k -> envelope[k] * Math.sin(phase[k]))
                                .toArray()))
                .isLessThan(1e-12);
        assertThat(distance(flat(answer.get("envelope")), envelope)).isLessThan(1e-12);
        assertThat(answer.get("phase").get(1).asDouble()).isCloseTo(phase[1], within(1e-12));
        Reply file = post("/v1/hilbert")
                .file("data", Scenes.npy(Samples.wrap(Shape.signal(101, 1), x)))
                .field("output", "envelope")
                .send();
        assertThat(distance(Scenes.read(file).samples().plane(0), envelope)).isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        analyze | {'data':[1,2,3,4,5,6,7,8],'levels':4}                                | levels for data of shape [8] must be from 1 to 3
        analyze | {'data':[1,2,3,4],'levels':0}                                        | levels must be from 1 to 16
        analyze | {'data':[1,2,null,4]}                                                | no missing samples
        analyze | {'data':[1,2,3,4],'boundary':'open'}                                 | periodic, symmetric, zero
        analyze | {'data':[1,2,3,4],'frame':{'family':'packets','variant':'directional'}} | use analytic
        analyze | {'data':[[1,2],[3,4]],'frame':{'family':'packets','variant':'analytic'}} | use directional
        analyze | {'data':[[1,2],[3,4]],'sampleRate':100}                              | applies to signals
        analyze | {'data':[1,2,3,4],'sampleRate':-1}                                   | sampleRate must be
        analyze | {'data':[1.7e308,1.7e308,1.7e308,1.7e308]}                           | overflows
        hilbert | {'data':[[1,2],[3,4]]}                                               | must be a signal
        hilbert | {'data':[1,null]}                                                    | no missing samples
        """)
    void refusesWhatCannotBeTransformed(String route, String request, String words) {
        post("/v1/" + route).json(request).outsideContract().send().isProblem(400, words);
    }

    private static JsonNode strongest(JsonNode document) {
        return document.get("bands")
                .valueStream()
                .max(Comparator.comparingDouble(TransformRoutesTest::energy))
                .orElseThrow();
    }

    private static double energy(JsonNode band) {
        double[] values =
                band.has("imag") ? flat(flat(band.get("real")), flat(band.get("imag"))) : flat(band.get("real"));
        return dot(values, values);
    }

    private static Call post(String route) {
        return LocalService.client().post(route);
    }
}
