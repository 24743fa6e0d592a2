package org.framelet.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.framelet.testing.Scenes.png;
import static org.framelet.testing.Scenes.scene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.framelet.testing.Eventually;
import org.framelet.testing.ServiceProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** The page as the built jar serves it, behind a path prefix and with a token. */
class GuardedPageIT {
    @RegisterExtension
    static final Browser browser = new Browser();

    private static final String TOKEN = "open-sesame-0123456789";
    private static final byte[] NOISY = png(scene(32, 48, 1, 15));

    @Test
    void everyViewWorks() throws IOException, InterruptedException {
        try (ServiceProcess service = ServiceProcess.start(
                "-XX:TieredStopAtLevel=1",
                "--server.servlet.context-path=/tools/framelet",
                "--framelet.token=" + TOKEN)) {
            browser.visit(service.client().uri("/tools/framelet"));
            restoresOnceTheTokenIsRight();

            // The token outlives a reload.
            browser.visit(service.client().uri("/tools/framelet/?again#experiment"));
            browser.awaitTask("experiment", "done");
            browser.click("nav [href='#frames']");
            browser.find("#frame-waveforms canvas");
            browser.awaitTask("frames", "done");
            triesOutAnUpload();

            assertThat(browser.script("""
                    return performance.getEntriesByType('resource').map(entry => entry.name)
                        .filter(name => !name.startsWith(location.origin + '/tools/framelet/')).join()
                    """)).as("requests outside the prefix").isEqualTo("");
        }
    }

    private static void restoresOnceTheTokenIsRight() throws IOException, InterruptedException {
        RestoreView view = new RestoreView(browser);
        Path file = view.open("photo.png", NOISY);
        browser.click("#restore-run");
        browser.type("#token", "wrong" + Keys.ENTER);
        Eventually.holds(
                "the dialog says why", () -> browser.text("#token-reason").contains("refused"));
        browser.type("#token", TOKEN + Keys.ENTER);
        browser.awaitTask("restore", "done");

        assertThat(browser.takeErrors()).hasSize(2).allMatch(error -> error.contains("401"));
        assertThat(view.runCopiedCommand(file.getParent(), "photo-restored.png", Map.of("FRAMELET_TOKEN", TOKEN)))
                .isEqualTo(view.result());
        assertThat(browser.clipboard()).doesNotContain(TOKEN);
    }

    private static void triesOutAnUpload() throws IOException {
        browser.click("nav [href='#reference']");
        browser.click("#operations-Restoration-restore .opblock-summary-control");
        assertThat(browser.find("#operations-Restoration-restore .body-param-content-type")
                        .getText())
                .contains("application/json");
        browser.click(".try-out__btn");
        browser.find("[data-property-name=data] input");
        browser.upload("[data-property-name=data] input", "photo.png", NOISY);
        browser.click(".execute");

        assertThat(browser.text(".live-responses-table .response .response-col_status"))
                .as(browser.text(".live-responses-table"))
                .isEqualTo("200");
        assertThat(browser.text(".request-url")).contains("/tools/framelet/v1/restore");
        assertThat(browser.text("#swagger")).doesNotContain(TOKEN);
    }
}
