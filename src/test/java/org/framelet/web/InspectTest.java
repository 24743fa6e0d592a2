package org.framelet.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.framelet.array.Samples;
import org.framelet.testing.Call;
import org.framelet.testing.Client;
import org.framelet.testing.LocalService;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Seeing and steering a restoration: {@code inspect}, {@code repair}, {@code strength} and {@code output}. */
class InspectTest {
    private static final int HOT = 20 * 96 + 30;
    private static final Samples DATA = damaged();

    private final Client client = LocalService.client();

    private static Samples damaged() {
        Samples data = Scenes.scene(96, 96, 1, 5);
        data.set(0, HOT, 255);
        return data;
    }

    private Call post(String route) {
        return client.post("/v1/" + route).file("data", Scenes.png(DATA)).field("quality", "fast");
    }

    @Test
    void inspectGivesTheFindingsThatRestoreActsOn() {
        JsonNode found = post("inspect").send().ok().json().get("findings");
        JsonNode report = post("restore").send().ok().report();
        assertThat(found.findValuesAsString("kind")).containsExactly("impulses", "noise");
        assertThat(found.get(0).get("options").get("repair").asString()).isEqualTo("impulses");
        assertThat(found.get(1).get("sigma").asDouble()).isCloseTo(5, within(0.5));
        assertThat(report.get("findings").toString()).isEqualTo(found.toString().replace("wouldRepair", "repaired"));
        assertThat(report.get("steps").toString()).contains("impulses", "removed the noise");
    }

    @Test
    void repairChoosesWhatIsMended() {
        assertThat(Scenes.read(post("restore")
                                .field("repair", "stripes,impulses")
                                .send())
                        .samples()
                        .get(0, HOT))
                .isLessThan(200);
        assertThat(Scenes.read(post("restore")
                                .field("repair", "none")
                                .field("strength", "0")
                                .send())
                        .samples()
                        .get(0, HOT))
                .isEqualTo(255);
        assertThat(post("restore")
                        .field("repair", "none")
                        .send()
                        .ok()
                        .report()
                        .get("steps")
                        .toString())
                .contains("removed the noise")
                .doesNotContain("impulses");
        assertThat(post("restore")
                        .field("repair", "compression")
                        .send()
                        .ok()
                        .report()
                        .get("warnings")
                        .toString())
                .contains("compression, but none was found");
    }

    @Test
    void theResidualAndTheResultAddUpToTheData() {
        Samples result =
                Scenes.read(post("restore").accept("application/x-npy").send()).samples();
        Samples signed = Scenes.read(post("restore")
                        .field("output", "residual")
                        .accept("application/x-npy")
                        .send())
                .samples();
        Reply picture = post("restore").field("output", "residual").send().ok();
        Samples gray = Scenes.read(picture).samples();
        assertThat(picture.report().get("residualOffset").asDouble()).isEqualTo(128);
        for (int i = 0; i < HOT; i++) {
            assertThat(result.get(0, i) + signed.get(0, i)).isCloseTo(DATA.get(0, i), within(1e-4));
            assertThat(gray.get(0, i) - 128).isCloseTo(signed.get(0, i), within(0.501));
        }
    }

    @Test
    void theMaskMarksWhatWasFoundDamaged() {
        double[] mask = Scenes.read(post("restore").field("output", "mask").send())
                .samples()
                .plane(0);
        assertThat(IntStream.range(0, mask.length).filter(i -> mask[i] != 0)).containsExactly(HOT);
    }

    @Test
    void aMaskOfNearlyEverythingGetsAWarning() {
        Samples mask = Samples.zeros(DATA.shape(), Samples.Precision.SINGLE);
        IntStream.range(0, 96 * 96).forEach(i -> mask.set(0, i, i % 96 == 40 ? 0 : 255));
        assertThat(post("inspect")
                        .file("mask", Scenes.png(mask))
                        .send()
                        .ok()
                        .json()
                        .get("report")
                        .get("warnings")
                        .toString())
                .contains("set invertMask");
    }

    @ParameterizedTest
    @CsvSource({
        "repair, impulse, one or a list of",
        "repair, 'none,impulses', none alone",
        "strength, -1, from 0 to 10",
        "output, clean, one of"
    })
    void badOptionsAreRefusedByName(String option, String value, String rule) {
        post("restore").field(option, value).outsideContract().send().isProblem(400, option, rule);
    }
}
