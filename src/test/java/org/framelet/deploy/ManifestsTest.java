package org.framelet.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.framelet.service.Limits;
import org.framelet.testing.LocalService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The Compose and Kubernetes files agree with each other and with the service. No engine or cluster checks them here. */
class ManifestsTest {
    private static JsonNode read(String path) {
        return new YAMLMapper().readTree(Path.of(path));
    }

    private static JsonNode kubernetes(String name) {
        return read("src/deploy/kubernetes/" + name);
    }

    @Test
    void theKubernetesObjectsReferToEachOther() {
        JsonNode deployment = kubernetes("deployment.yaml");
        JsonNode labels = deployment.at("/spec/template/metadata/labels");
        assertThat(labels).isNotEmpty();
        assertThat(deployment.at("/spec/selector/matchLabels")).isEqualTo(labels);
        assertThat(kubernetes("service.yaml").at("/spec/selector")).isEqualTo(labels);
        assertThat(kubernetes("disruption-budget.yaml").at("/spec/selector/matchLabels"))
                .isEqualTo(labels);
        assertThat(kubernetes("autoscaler.yaml").at("/spec/scaleTargetRef/name"))
                .isEqualTo(deployment.at("/metadata/name"));
        assertThat(kubernetes("kustomization.yaml").get("resources"))
                .hasSize(4)
                .allSatisfy(name ->
                        assertThat(kubernetes(name.asString()).has("kind")).isTrue());
    }

    @Test
    void theProbesAnswerAndAPodOutlivesTheDeadline() {
        JsonNode deployment = kubernetes("deployment.yaml");
        assertThat(deployment.findValues("httpGet"))
                .hasSize(3)
                .allSatisfy(probe -> LocalService.client()
                        .get(probe.get("path").asString())
                        .send()
                        .ok());
        assertThat(deployment.findValue("terminationGracePeriodSeconds").asLong())
                .isGreaterThan(
                        LocalService.bean("limits", Limits.class).deadline().toSeconds());
    }

    @Test
    void theScraperIsSentToThePortThatNeedsNoToken() {
        JsonNode deployment = kubernetes("deployment.yaml");
        assertThat(deployment.findValue("env"))
                .filteredOn(variable -> variable.get("name").asString().equals("FRAMELET_METRICS_PORT"))
                .singleElement()
                .satisfies(variable ->
                        assertThat(variable.get("value")).isEqualTo(deployment.findValue("prometheus.io/port")));
    }

    @Test
    void noContainerCanWriteToADiskOrToSwap() {
        JsonNode compose = read("docker-compose.yml");
        assertThat(List.of(compose.get("x-replica"), compose.at("/services/gateway")))
                .allSatisfy(container -> {
                    assertThat(container.get("read_only").asBoolean()).isTrue();
                    assertThat(container.get("memswap_limit")).isNotNull().isEqualTo(container.get("mem_limit"));
                    assertThat(container.path("volumes"))
                            .allMatch(volume -> volume.asString().endsWith(":ro"));
                });
    }

    @Test
    void theGatewayKnowsEveryReplica() throws IOException {
        JsonNode services = read("docker-compose.yml").get("services");
        String mounted = services.at("/gateway/volumes/0").asString().split(":", 2)[0];
        String configuration = Files.readString(Path.of(mounted));
        assertThat(services.propertyNames().stream().filter(name -> !name.equals("gateway")))
                .hasSize(2)
                .allSatisfy(replica -> assertThat(configuration).contains("server " + replica + ":8080"));
    }
}
