package org.framelet.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.framelet.frames.Numbers.distance;
import static org.framelet.frames.Numbers.flat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.testing.Call;
import org.framelet.testing.LocalService;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import tools.jackson.databind.JsonNode;

class FrameRoutesTest {
    /** What a frame picker does: it takes a family, sets one choice, and leaves the rest at the defaults. */
    @Test
    void everyChoiceInTheCatalogueMakesAFrameThatTheContractKnows() {
        JsonNode catalogue = LocalService.client().get("/v1/frames").send().ok().json();
        assertThat(catalogue.get("presets").size()).isEqualTo(12);
        int tried = 0;
        for (JsonNode family : catalogue.get("families")) {
            for (JsonNode parameter : family.get("parameters")) {
                for (JsonNode choice : parameter.has("onlyWhen") ? List.<JsonNode>of() : parameter.path("choices")) {
                    boolean image = parameter
                            .path("onlyFor")
                            .path(choice.asString())
                            .asString("")
                            .equals("image");
                    Reply reply = LocalService.client()
                            .post("/v1/analyze")
                            .json(Map.of(
                                    "data",
                                    image ? new int[][] {{1, 2}, {3, 4}} : new int[] {1, 2},
                                    "frame",
                                    Map.of(
                                            "family",
                                            family.get("name"),
                                            parameter.get("name").asString(),
                                            choice)))
                            .send();
                    if (reply.status() == 200) {
                        assertThat(reply.json()
                                        .get("frame")
                                        .get(parameter.get("name").asString()))
                                .isEqualTo(choice);
                        tried++;
                    } else {
                        reply.isProblem(400, "three-channel needs an interpolating");
                    }
                }
            }
        }
        assertThat(tried).isGreaterThan(35);
    }

    @Test
    void describesTheLinearFrame() {
        JsonNode description =
                describe("{'frame':'T1.0','levels':2}").send().ok().json();
        JsonNode low = description.get("analysis").get(0);
        assertThat(low.get("start").asInt()).isEqualTo(-1);
        assertThat(distance(flat(low.get("taps")), new double[] {Math.sqrt(0.125), Math.sqrt(0.5), Math.sqrt(0.125)}))
                .isLessThan(1e-15);
        assertThat(distance(
                        flat(low.get("waveform").get("values")),
                        IntStream.rangeClosed(-31, 31)
                                .mapToDouble(k -> 1 - Math.abs(k) / 32.0)
                                .toArray()))
                .isLessThan(1e-14);
        assertThat(description.get("redundancy").get("signal").asDouble()).isEqualTo(2.5);
    }

    @Test
    void describesADesignAndPackets() {
        assertThat(describe("{'frame':{'family':'vmr','order':2}}")
                        .send()
                        .ok()
                        .json()
                        .get("design")
                        .get("recovery")
                        .toString())
                .isEqualTo("[\"4/3\",\"-1/6\"]");
        JsonNode packets = describe("{'frame':{'family':'packets','variant':'directional'},'levels':2}")
                .send()
                .ok()
                .json();
        assertThat(packets.get("packets").size()).isEqualTo(4);
        assertThat(packets.get("frameBounds").get("lower").asDouble()).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({"S4.2,36", "packets,44", "oversampled,18"})
    void plotIsWellFormedSvgWithoutStyleOrScript(String frame, int paths) throws Exception {
        Reply reply = describe("{'frame':'" + frame + "'}")
                .accept("image/svg+xml")
                .send()
                .ok();
        Document svg =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(reply.body()));
        assertThat(svg.getElementsByTagName("path").getLength()).isEqualTo(paths);
        assertThat(reply.text()).doesNotContain("NaN", "Infinity", "style", "script");
    }

    @Test
    void theTwoTreesOfDirectionalWaveformsLeanOppositeWays() {
        Samples grid = Scenes.read(describe("{'frame':{'family':'packets','variant':'directional'},'levels':2}")
                        .accept("image/png")
                        .send())
                .samples();
        assertThat(grid.shape()).isEqualTo(Shape.image(4 * 33 - 1, 8 * 33 - 1, 1));
        int columns = grid.shape().columns();
        for (int tree = 0; tree < 2; tree++) {
            double rising = 0;
            double falling = 0;
            for (int i = 0; i < 31 * 31; i++) {
                int at = (33 + i / 31) * columns + 33 * (1 + 4 * tree) + i % 31;
                rising += Math.abs(grid.get(0, at + 1) - grid.get(0, at + columns));
                falling += Math.abs(grid.get(0, at) - grid.get(0, at + columns + 1));
            }
            assertThat(tree == 0 ? falling / rising : rising / falling).isGreaterThan(2);
        }
    }

    @Test
    void factorsACallersPolynomials() {
        JsonNode factors = LocalService.client()
                .post("/v1/frames/factorize")
                .json("{'x':[5,14,26,28,49,74,122,74,49,28,26,14,5],'y':[5,6,10,14,45,16,40,-16,45,-14,10,-6,5]}")
                .send()
                .ok()
                .json();
        assertThat(flat(factors.get("q1").get("taps"))).containsExactly(5, 4, 3, -1, 1, 2, 1);
        assertThat(flat(factors.get("q2").get("taps"))).containsExactly(5, 2, 4, 4, 2);
    }

    @Test
    void refusesWhatItCannotDescribe() {
        describe("{'frame':'T1.0','levels':5}").outsideContract().send().isProblem(400, "from 1 to 4");
        describe("{}").outsideContract().send().isProblem(400, "frame is required");
        describe("{'frame':'oversampled'}").accept("image/png").send().isProblem(406, "image/svg+xml");
    }

    private static Call describe(String request) {
        return LocalService.client().post("/v1/frames/describe").json(request);
    }
}
