package org.framelet.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.framelet.testing.Scenes.png;
import static org.framelet.testing.Scenes.scene;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.framelet.testing.Client;
import org.framelet.testing.LocalService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** The Experiment and Frames views. */
class ResearchViewsTest {
    @RegisterExtension
    static final Browser browser = new Browser();

    private static final byte[] CLEAN = png(scene(48, 64, 1, 0));

    private final Client client = LocalService.client();

    @Test
    void anExperimentTabulatesWhatTheApiMeasures() throws IOException {
        visit("experiment");
        browser.upload("#experiment-file", "clean.png", CLEAN);
        browser.awaitTask("experiment", "done");
        browser.type("[name=lost]", "30");
        browser.click("#experiment-run");
        browser.awaitTask("experiment", "done");

        String damage = "/v1/degrade?noiseSigma=25&missingFraction=0.3&seed=1";
        byte[] restored = client.post("/v1/restore?noiseSigma=25&frame=T4.0")
                .file(
                        "data",
                        client.post(damage).file("data", CLEAN).send().ok().body())
                .file(
                        "mask",
                        client.post(damage + "&output=mask")
                                .file("data", CLEAN)
                                .send()
                                .ok()
                                .body())
                .send()
                .ok()
                .body();
        JsonNode scores = client.post("/v1/compare")
                .file("data", restored)
                .file("reference", CLEAN)
                .send()
                .json();
        assertThat(browser.texts("#experiment-rows th"))
                .containsExactly("Degraded", "Automatic", "Packet shrinkage", "BM3D", "Split Bregman, T4.0");
        assertThat(browser.texts("#experiment-rows tr:last-child td"))
                .hasSize(3)
                .startsWith(
                        String.format(Locale.ROOT, "%.2f", scores.get("psnr").asDouble()),
                        String.format(Locale.ROOT, "%.4f", scores.get("ssim").asDouble()));
        browser.press("BM3D");
        assertThat(browser.texts(".tag")).containsExactly("Degraded", "BM3D");
    }

    @Test
    void everyFamilyIsDrawnWithTheCoefficientsOfOnesOwnPicture() throws IOException {
        visit("frames");
        assertThat(browser.visible("#frame-grid canvas")).hasSize(1);
        String sample = browser.drawing("#frame-coefficients canvas");
        browser.upload("#frames-file", "<i>mine.png", CLEAN);
        browser.awaitTask("frames", "done");
        assertThat(browser.text("#coefficients-name")).isEqualTo("<i>mine.png");
        assertThat(browser.drawing("#frame-coefficients canvas")).isNotEqualTo(sample);

        for (JsonNode family : client.get("/v1/frames").send().json().get("families")) {
            String previous = browser.drawing("#frame-responses canvas");
            browser.choose("#frame-family", family.get("name").asString());
            browser.awaitTask("frames", "done");
            assertThat(browser.drawing("#frame-responses canvas"))
                    .as(family.toString())
                    .isNotEqualTo(previous);
        }
        browser.choose("#frame-preset", "S2.1");
        browser.awaitTask("frames", "done");
        assertThat(browser.texts("#frame-waveforms .hint").subList(1, 4))
                .map(note -> note.substring(0, 1))
                .containsExactly("4", "3", "1");
    }

    @Test
    void theUndecimatedFrameHasItsOrderAndCoefficientsButNoGrid() {
        visit("frames");
        browser.choose("#frame-family", "undecimated");
        browser.awaitTask("frames", "done");
        assertThat(browser.visible("#frame-grid")).isEmpty();
        String previous = browser.drawing("#frame-coefficients canvas");

        browser.find("#frame-parameters [name=order]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "3", Keys.TAB);
        browser.awaitTask("frames", "done");
        assertThat(browser.texts("#frame-waveforms .hint").get(1)).startsWith("3 vanishing moments");
        assertThat(browser.drawing("#frame-coefficients canvas")).isNotEqualTo(previous);
    }

    @Test
    void noViewIsWiderThanAPhone() {
        browser.resize(360, 740);
        visit("experiment");
        for (String view : List.of("frames", "reference", "restore", "experiment")) {
            browser.click("nav [href='#" + view + "']");
            browser.find("[data-view=" + view + "] :is(canvas, .opblock)");
            assertThat(browser.script(
                            "return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                    .as(view)
                    .isEqualTo(0L);
        }
    }

    private void visit(String view) {
        browser.visit(client.uri("/#" + view));
        browser.awaitTask(view, "done");
    }
}
