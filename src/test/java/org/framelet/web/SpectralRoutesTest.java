package org.framelet.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.testing.Call;
import org.framelet.testing.Client;
import org.framelet.testing.Cubes;
import org.framelet.testing.LocalService;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;
import org.framelet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SpectralRoutesTest {
    private static final Samples CUBE = Cubes.scene(32, 30, 8, 3);
    private static final byte[] FILE = Scenes.npy(CUBE);

    private final Client client = LocalService.client();

    private Call post(String route, byte[] data) {
        return client.post("/v1/spectral/" + route).file("data", data);
    }

    private Reply json(String route, String body) {
        return client.post("/v1/spectral/" + route).json(body).outsideContract().send();
    }

    @Test
    void recoversTheSharedSampleWithoutOptions() throws IOException {
        byte[] cube = Files.readAllBytes(Shared.path("data/cube.npy"));
        byte[] diffuser = Files.readAllBytes(Shared.path("data/diffuser.npy"));
        byte[] sensor =
                post("capture", cube).file("diffuser", diffuser).send().ok().body();
        Reply result =
                post("reconstruct", sensor).file("diffuser", diffuser).send().ok();
        JsonNode measures = client.post("/v1/compare")
                .file("data", result.body())
                .file("reference", cube)
                .field("peak", "1")
                .send()
                .json();
        assertThat(measures.get("psnr").asDouble()).isGreaterThan(34);
        assertThat(measures.get("channelPsnr")).hasSize(31);
        assertThat(measures.get("spectralAngle").asDouble()).isBetween(0.1, 8.0);
    }

    @Test
    void captureConvolvesEachColumnAndAddsTheBands() {
        String cube = "'data':[[[1,10]],[[2,20]]]";
        double[][] expected = {{1}, {4 + 10}, {4 + 20}};
        assertThat(json("capture", "{" + cube + ",'diffuser':[[1,2],[0,1]]}").data(double[][].class))
                .isDeepEqualTo(expected);
        assertThat(json("capture", "{" + cube + ",'diffuser':[[[1,0],[2,1],[0,2]],[[0,0],[1,0],[0,1]]]}")
                        .data(double[][].class))
                .isDeepEqualTo(expected);
    }

    @Test
    void noiseFollowsItsSeed() {
        Samples clean = Scenes.read(post("capture", FILE).send()).samples();
        Reply noisy =
                post("capture", FILE).options("{'noiseSigma':0.1,'seed':4}").send();
        assertThat(Cubes.psnr(Scenes.read(noisy).samples(), clean)).isCloseTo(20, within(0.3));
        assertThat(post("capture", FILE)
                        .options("{'noiseSigma':0.1,'seed':4}")
                        .send()
                        .body())
                .isEqualTo(noisy.body());
        assertThat(post("capture", FILE)
                        .options("{'noiseSigma':0.1,'seed':5}")
                        .send()
                        .body())
                .isNotEqualTo(noisy.body());
    }

    @Test
    void theBuiltInDiffuserCanBeFetchedOrNamed() {
        byte[] fetched = client.get("/v1/spectral/diffuser?bands=8&taps=97&diffuserSeed=7&format=npy")
                .send()
                .ok()
                .body();
        Reply sensor = post("capture", FILE).field("diffuserSeed", "7").send().ok();
        assertThat(sensor.report().get("taps").asInt()).isEqualTo(97);
        assertThat(post("capture", FILE).file("diffuser", fetched).send().body())
                .isEqualTo(sensor.body());
        Reply named = post("reconstruct", sensor.body())
                .options("{'bands':8,'diffuserSeed':7}")
                .send();
        assertThat(Cubes.psnr(Scenes.read(named).samples(), CUBE)).isGreaterThan(30);
        assertThat(post("reconstruct", sensor.body())
                        .file("diffuser", fetched)
                        .send()
                        .body())
                .isEqualTo(named.body());
    }

    /** Sensor images that were saved with a seed can only be read with the same numbers. */
    @Test
    void theBuiltInDiffuserNeverChanges() {
        assertThat(client.get("/v1/spectral/diffuser?bands=2&taps=3").send().data(double[][].class)[1])
                .containsExactly(new double[] {0.4324759421353, 0.4432420314296, 0.1242820264351}, within(1e-12));
    }

    @Test
    void tiffAnswersTiff() {
        byte[] pages = client.post("/v1/degrade")
                .file("data", FILE)
                .accept("image/tiff")
                .send()
                .body();
        Reply sensor = post("capture", pages).send().ok();
        Reply cube =
                post("reconstruct", sensor.body()).field("bands", "8").send().ok();
        assertThat(cube.mediaType()).isEqualTo("image/tiff");
        assertThat(Cubes.psnr(Scenes.read(cube).samples(), CUBE)).isGreaterThan(30);
    }

    @Test
    void wavelengthsGiveThePreviewOfTheCube() {
        byte[] sensor = post("capture", FILE).send().body();
        Reply preview = post("reconstruct", sensor)
                .options("{'bands':8,'wavelengths':[400,700]}")
                .send();
        byte[] cube = post("reconstruct", sensor).field("bands", "8").send().body();
        assertThat(preview.mediaType()).isEqualTo("image/png");
        assertThat(Scenes.read(preview).shape()).isEqualTo(Shape.image(32, 30, 3));
        assertThat(post("preview", cube)
                        .options("{'wavelengths':[400,700]}")
                        .send()
                        .body())
                .isEqualTo(preview.body());
    }

    @Test
    void thePreviewShowsGrayAsGrayAndPureLightInItsColour() {
        double[][][] cube = new double[1][5][41];
        Arrays.fill(cube[0][0], 1);
        Arrays.fill(cube[0][1], 0.18);
        cube[0][2][24] = 1;
        cube[0][3][15] = 1;
        cube[0][4][7] = 1;
        int[][] pixels = json(
                        "preview", "{'data':" + Arrays.deepToString(cube) + ",'wavelengths':[380,780],'format':'json'}")
                .data(int[][][].class)[0];
        assertThat(pixels[0]).containsOnly(255);
        assertThat(pixels[1]).containsOnly(118);
        for (int colour = 0; colour < 3; colour++) {
            int[] pixel = pixels[2 + colour];
            assertThat(pixel[colour]).isGreaterThan(2 * Math.max(pixel[(colour + 1) % 3], pixel[(colour + 2) % 3]));
        }
    }

    @Test
    void thePapersFormIsAnOption() {
        JsonNode report = post("reconstruct", post("capture", FILE).send().body())
                .options("{'bands':8,'coupling':'band-by-band','frame':'S6.2','levels':3,'noiseSigma':0,"
                        + "'sbi':{'lambda':40,'mu':400,'iterations':5}}")
                .accept("application/json")
                .send()
                .report();
        assertThat(report.get("coupling").asString()).isEqualTo("band-by-band");
        assertThat(report.get("iterations").asInt()).isEqualTo(5);
        assertThat(report.at("/parameters/mu").asDouble()).isCloseTo(400, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            reconstruct | 'data':[[1,2],[3,4]],'diffuser':[[1,2,3]]           | shape [2, 2], but has shape [1, 3]
            reconstruct | 'data':[[1,2],[3,4]],'diffuser':[[[1],[2],[3]]]     | shape [2, 2], but has shape [1, 3, 1]
            capture     | 'data':[[[1,2]]],'diffuser':[[1,2,3]]               | shape [1, 1, 2], but has shape [1, 3]
            capture     | 'data':[[[1]]],'diffuser':[[[1,2]]]                 | shape [1, 1, 1], but has shape [1, 1, 2]
            capture     | 'data':[1,2]                                        | must be a cube
            capture     | 'data':[[[1]]],'diffuser':[1,2]                     | [bands, taps]
            capture     | 'data':[[[null]]]                                   | data must be complete
            capture     | 'data':[[[1e300]]],'diffuser':[[1e300]]             | finite
            capture     | 'data':[[[1]]],'diffuser':[[1]],'taps':1            | taps names the built-in
            capture     | 'data':[[[1]]],'noiseSigma':-1                      | noiseSigma
            reconstruct | 'data':[[1]]                                        | diffuser is required
            reconstruct | 'data':[[1]],'bands':2                              | taps is required
            reconstruct | 'data':[[[1,2,3]]],'diffuser':[[1]]                 | gray sensor image
            reconstruct | 'data':[[null]],'diffuser':[[1]]                    | data must be complete
            reconstruct | 'data':[[1]],'diffuser':[[0]]                       | pass some light
            reconstruct | 'data':[[1]],'diffuser':[[1e200]]                   | must peak between
            reconstruct | 'data':[[1]],'diffuser':[[1]],'levels':9            | levels
            reconstruct | 'data':[[1]],'diffuser':[[1]],'sbi':{'mu':1}        | given together
            reconstruct | 'data':[[1]],'bands':5000,'taps':1                  | number of bands
            preview     | 'data':[[[1,2,3]]],'wavelengths':[0.4,0.7]          | nanometres
            preview     | 'data':[[[1,2,3]]],'wavelengths':[400,600,500]      | rise or fall
            preview     | 'data':[[[1,2,3]]],'wavelengths':[500]              | each of the 3 bands
            """)
    void saysWhatIsWrong(String route, String members, String words) {
        json(route, "{" + members + "}").isProblem(400, words);
    }

    @Test
    void refusesWhatIsTooLargeBeforeComputing() {
        byte[] tall = Scenes.png(Samples.zeros(Shape.image(5000, 4, 1), Samples.Precision.SINGLE));
        post("reconstruct", tall).field("bands", "8").send().isProblem(400, "4096", "5000");
        byte[] wide = Scenes.png(Samples.zeros(Shape.image(1000, 1000, 1), Samples.Precision.SINGLE));
        post("reconstruct", wide).options("{'bands':1000,'taps':1}").send().isProblem(413, "the cube");
        client.get("/v1/spectral/diffuser?bands=1000000&taps=1000000").send().isProblem(413, "the diffuser");
    }
}
