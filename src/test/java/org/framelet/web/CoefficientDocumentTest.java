package org.framelet.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.framelet.frames.Numbers.distance;
import static org.framelet.frames.Numbers.flat;
import static org.framelet.frames.Numbers.noise;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.framelet.testing.Call;
import org.framelet.testing.LocalService;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

class CoefficientDocumentTest {
    private static final String HAAR = "'frame':{'family':'packets','order':1},'levels':1,'shape':[2]";
    private static final String LOW = "{'level':1,'index':[0],'real':[1]}";

    /** Each was written by the first release for the data {@code (7k^2 + 3k) mod 17}, and is never regenerated. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "spline-tight.json",
                "spline-semi-tight.json",
                "packets-best.json",
                "packets-directional.npz",
                "butterworth.json",
                "vmr.json",
                "oversampled.json",
                "fir.npz",
                "without-version.json"
            })
    void savedDocumentsOfVersionOneOpen(String name) throws IOException {
        try (InputStream saved = getClass().getResourceAsStream("/coefficients/v1/" + name)) {
            double[] data = flat(post("/v1/synthesize")
                    .file("data", saved.readAllBytes())
                    .accept("application/json")
                    .send()
                    .ok()
                    .json()
                    .get("data"));
            assertThat(data.length).isGreaterThan(10);
            assertThat(distance(
                            data,
                            IntStream.range(0, data.length)
                                    .mapToDouble(k -> (7 * k * k + 3 * k) % 17)
                                    .toArray()))
                    .isLessThan(1e-10);
        }
    }

    @Test
    void orderOfKeysAndBandsDoesNotMatterAndEditsTakeEffect() {
        Reply reply = post("/v1/synthesize")
                .json("{'bands':[{'real':[0],'index':1,'level':1.0,'imag':null}," + LOW + "]," + HAAR + "}")
                .send();
        assertThat(reply.data(double[].class))
                .containsExactly(new double[] {Math.sqrt(0.5), Math.sqrt(0.5)}, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"triangular,true", "tight,false"})
    void lostCoefficientsGetAnHonestVerdict(String variant, boolean recoverable) {
        double[] x = noise(128, 1);
        JsonNode document = post("/v1/analyze")
                .json(Map.of("data", x, "frame", Map.of("family", "butterworth", "variant", variant)))
                .send()
                .ok()
                .json();
        document.get("bands").forEach(band -> ((ArrayNode) band.get("real")).setNull(3));
        Reply reply = post("/v1/synthesize").json(document).send();
        assertThat(reply.report().get("lostCoefficients").asInt()).isEqualTo(7);
        assertThat(reply.report().get("recoverable").asBoolean()).isEqualTo(recoverable);
        assertThat(reply.report().get("warnings").isEmpty()).isEqualTo(recoverable);
        assertThat(distance(reply.data(double[].class), x) < 1e-10).isEqualTo(recoverable);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        LOW                                                   | level 1 and index [1] is missing
        LOW,LOW                                               | twice
        LOW,{'level':1,'index':[1],'real':[1,2]}              | must hold 1 values, but holds 2
        LOW,{'level':1,'index':[1],'real':[[1]]}              | bands[1].real[0] must be a finite number
        LOW,{'level':1,'index':[1],'real':['1']}              | bands[1].real[0] must be a finite number
        LOW,{'level':1,'index':[1],'real':[1e999]}            | bands[1].real[0] must be a finite number
        LOW,{'level':1,'index':[1],'real':[1],'imag':[1]}     | imag must be absent
        LOW,{'level':1,'index':[1],'reel':[1]}                | did you mean real
        LOW,{'level':1,'real':[1]}                            | bands[1].index is required
        LOW,{'level':1,'index':[],'real':[1]}                 | bands[1].index must hold one number
        LOW,{'level':1,'index':[0,1],'real':[1]}              | is not among them
        LOW,{'level':2000000000,'index':[1],'real':[1]}       | is not among them
        LOW,{'level':-1,'index':[1],'real':[1]}               | bands[1].level must be a whole number
        LOW,{'level':1,'index':[1],'channel':1,'real':[1]}    | channel must be from 0 to 0
        LOW,{'level':1,'index':[1],'shape':[2],'real':[1]}    | must have shape [1]
        LOW,7                                                 | bands[1] must be an object
        {'level':1,'index':0,'real':null},{'level':1,'index':1,'real':[NaN]} | at least one coefficient
        """)
    void malformedBandsAreNamed(String bands, String words) {
        refused("{" + HAAR + ",'bands':[" + bands.replace("LOW", LOW) + "]}", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {HAAR}                                                  | bands is required
        {HAAR,'bands':{}}                                       | an array of bands
        {HAAR,'bands':[],'version':2}                           | version must be 1
        {HAAR,'bands':[],'grid':[3]}                            | multiples of 2
        {HAAR,'bands':[],'kind':'image'}                        | kind must be signal
        {HAAR,'bands':[],'level':1}                             | unknown option
        {'frame':'T1.0','levels':1,'shape':[0],'bands':[]}      | shape:
        {'frame':'T1.0','levels':1,'shape':[2000000000],'bands':[]} | at most
        {'levels':1,'shape':[2],'bands':[]}                     | frame is required
        """)
    void malformedHeadersAreNamed(String document, String words) {
        refused(document.replace("HAAR", HAAR), words);
    }

    @Test
    void aBestBasisMustCoverEachFrequencyOnce() {
        String start =
                "{'frame':{'family':'packets','basis':'best'},'levels':2,'shape':[4],'bands':[{'level':1,'index':0,'real':[1,2]},{'level':2,'index':2,'real':[3]}";
        refused(start + "]}", "level 2 and index [3] is missing");
        refused(
                start + ",{'level':2,'index':3,'real':[4]},{'level':1,'index':1,'real':[5,6]}]}",
                "level 1 and index [1] is not among them");
    }

    @Test
    void bandsLongerThanTheShapeAllowsAreNotReadToTheEnd() {
        refused(
                "{" + HAAR + ",'bands':[{'level':1,'index':0,'real':[" + "0,".repeat(9000) + "0]}]}",
                "with bands[0].real they hold more");
    }

    @Test
    void damagedArchivesAreRefused() throws IOException {
        byte[] npz = post("/v1/analyze")
                .json(Map.of("data", noise(64, 1), "format", "npz"))
                .send()
                .ok()
                .body();
        for (int length : new int[] {2, 40, 200, npz.length / 2}) {
            post("/v1/synthesize")
                    .file("data", Arrays.copyOf(npz, length))
                    .send()
                    .isProblem(400);
        }
        post("/v1/synthesize")
                .file("data", replaced(npz, "level1_2.npy", new byte[1 << 20]))
                .send()
                .isProblem(400, "with level1_2 they hold more");
        post("/v1/synthesize")
                .file("data", replaced(npz, "level1_2.npy", new byte[20]))
                .send()
                .isProblem(400, "array level1_2 of data");
        post("/v1/synthesize")
                .file("data", Scenes.png(Scenes.scene(4, 4, 1, 0)))
                .send()
                .isProblem(415, "JSON or NPZ");
    }

    private static byte[] replaced(byte[] npz, String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(npz));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().equals(name) ? content : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }

    private static void refused(String document, String words) {
        post("/v1/synthesize").json(document).outsideContract().send().isProblem(400, words);
    }

    private static Call post(String route) {
        return LocalService.client().post(route);
    }
}
