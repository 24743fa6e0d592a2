package org.framelet.service.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.framelet.array.Boundary;
import org.framelet.service.Json;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ReportTest {
    @Test
    void theHeaderIsOneLineOfPrintableAsciiThatKeepsTheText() {
        String warning = "column \"temp\u00e9rature\r\nSet-Cookie: x\u007f\uD83D\uDE00\" is text";
        String header = new Report().warn(warning).header();
        assertThat(header).matches("[ -~]+");
        assertThat(Json.MAPPER.readTree(header).at("/warnings/0").asString()).isEqualTo(warning);
    }

    @Test
    void holdsOnlyWhatJsonCan() {
        Report report = new Report()
                .put("boundary", Boundary.OPEN)
                .put("absent", null)
                .put("nested", Map.of("gains", new double[] {1, Double.NaN}));
        assertThat(report.header())
                .isEqualTo("{\"boundary\":\"open\",\"nested\":{\"gains\":[1.0,null]},\"warnings\":[]}");
    }

    @Test
    void aLongReportIsCutToFitAGatewayAndSaysSo() {
        Report report = new Report().put("method", "sbi").put("channelSigmas", new double[5000]);
        for (int i = 0; i < 50; i++) {
            report.warn(i + "\u00e9".repeat(i == 0 ? 10 : 5000));
        }
        assertThat(report.header().length()).isLessThanOrEqualTo(Report.LONGEST_HEADER);
        JsonNode header = Json.MAPPER.readTree(report.header());
        assertThat(header.get("truncated").asBoolean()).isTrue();
        assertThat(header.get("method").asString()).isEqualTo("sbi");
        assertThat(header.at("/warnings/0").asString()).startsWith("0");
    }
}
