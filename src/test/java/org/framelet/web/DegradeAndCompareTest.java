package org.framelet.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.framelet.testing.Call;
import org.framelet.testing.Client;
import org.framelet.testing.LocalService;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class DegradeAndCompareTest {
    private static final byte[] COLOUR = Scenes.png(Scenes.scene(40, 50, 3, 0));

    private final Client client = LocalService.client();

    private Call degrade(String options) {
        return client.post("/v1/degrade").file("data", COLOUR).options(options);
    }

    @Test
    void convolvesWithAKernelThatItScalesAndWarnsOf() {
        Reply reply = client.post("/v1/degrade")
                .json("{'data':[0,0,8,0,0],'kernel':[1,1,2]}")
                .send();
        assertThat(reply.data(double[].class)).containsExactly(0, 2, 2, 4, 0);
        assertThat(reply.report().at("/warnings/0").asString()).contains("add up to 4");
        assertThat(client.post("/v1/degrade")
                        .json("{'data':[1,2,3],'kernel':[0.333333,0.333333,0.333333]}")
                        .send()
                        .report()
                        .get("warnings"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"'gaussian','sigma':1", "'motion','length':5,'angle':30", "'disk','radius':2", "'box','size':3"})
    void everyBlurSpreadsAPointAndKeepsItsSum(String blur) {
        double[][] point = new double[9][9];
        point[4][4] = 1;
        Reply reply = client.post("/v1/degrade")
                .json("{'data':" + Arrays.deepToString(point) + ",'blur':{'type':" + blur + "}}")
                .send();
        double[][] spread = reply.data(double[][].class);
        assertThat(spread[4][4]).isBetween(0.01, 0.5);
        assertThat(Arrays.stream(spread).flatMapToDouble(Arrays::stream).sum()).isCloseTo(1, within(1e-12));
        assertThat(blur).contains(reply.report().at("/blur/type").asString());
    }

    @Test
    void theMaskOfASeedMarksExactlyWhatThatSeedLoses() {
        String options = "'missingFraction':0.3,'seed':9";
        double[] damaged =
                Scenes.read(degrade("{" + options + "}").send()).samples().plane(1);
        double[] mask = Scenes.read(degrade("{" + options + ",'output':'mask'}").send())
                .samples()
                .plane(0);
        assertThat(mask).containsOnly(0, 255);
        for (int i = 0; i < mask.length; i++) {
            assertThat(damaged[i] == 0).isEqualTo(mask[i] == 255);
        }
    }

    @Test
    void measuresTheNoiseThatWasAdded() {
        byte[] noisy = degrade("{'noiseSigma':10}").send().ok().body();
        JsonNode measures = client.post("/v1/compare")
                .file("data", noisy)
                .file("reference", COLOUR)
                .send()
                .ok()
                .json();
        // 6000 samples estimate a deviation to about 1%, or 0.08 dB.
        assertThat(measures.get("psnr").asDouble()).isCloseTo(20 * Math.log10(255 / 10.0), within(0.3));
        assertThat(measures.get("channelPsnr")).hasSize(3);
        assertThat(measures.get("ssim").asDouble()).isBetween(0.3, 0.95);
        assertThat(measures.get("spectralAngle").asDouble()).isPositive();
    }

    @Test
    void identicalInputsGiveValidJson() {
        JsonNode measures = client.post("/v1/compare")
                .file("data", COLOUR)
                .file("reference", COLOUR)
                .send()
                .ok()
                .json();
        assertThat(measures.get("psnr").isNull()).isTrue();
        assertThat(measures.get("identical").asBoolean()).isTrue();
    }

    @Test
    void takesAPeakAndRefusesAnotherShape() {
        Reply reply = client.post("/v1/compare")
                .json("{'data':[1,2],'reference':[2,3],'peak':10}")
                .send();
        assertThat(reply.ok().json().get("psnr").asDouble()).isCloseTo(20, within(1e-12));
        client.post("/v1/compare")
                .json("{'data':[1,2],'reference':[1]}")
                .send()
                .isProblem(400, "reference", "[2]", "[1]");
        client.post("/v1/compare").json("{'data':[1,2]}").send().isProblem(400, "reference is required");
    }
}
