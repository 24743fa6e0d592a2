package org.framelet.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.framelet.service.Json;
import org.framelet.testing.Client;
import org.framelet.testing.Contract;
import org.framelet.testing.LocalService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** openapi.yaml and the service agree. The test client checks each exchange; these tests check that nothing is left out. */
class ContractTest {
    private static final JsonNode PATHS = Contract.DOCUMENT.get("paths");

    private final Client client = LocalService.client();

    static List<String> postRoutes() {
        return PATHS.propertyNames().stream()
                .filter(route -> PATHS.get(route).has("post"))
                .toList();
    }

    private static JsonNode jsonRequest(String route) {
        return Contract.content(PATHS.get(route).at("/post/requestBody"), "application/json");
    }

    @Test
    void isServed() throws IOException {
        assertThat(client.get("/openapi.yaml").send().ok().text()).isEqualTo(Files.readString(Path.of("openapi.yaml")));
    }

    @Test
    void listsExactlyTheRoutesThatExist() {
        Set<String> served = new TreeSet<>();
        LocalService.bean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .forEach(mapping -> mapping.getMethodsCondition()
                        .getMethods()
                        .forEach(method -> mapping.getPatternValues()
                                .forEach(route -> served.add(method.name().toLowerCase(Locale.ROOT) + " " + route))));
        Set<String> documented = new TreeSet<>();
        PATHS.forEachEntry(
                (route, item) -> item.propertyNames().forEach(method -> documented.add(method + " " + route)));
        assertThat(documented.stream().filter(route -> route.contains(" /v1/")))
                .containsExactlyElementsOf(
                        served.stream().filter(route -> route.contains(" /v1/")).toList());
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(Contract.DOCUMENT.findParents("$ref"))
                .isNotEmpty()
                .allSatisfy(node -> assertThat(Contract.resolve(node).isObject())
                        .as(node.toString())
                        .isTrue());
    }

    @ParameterizedTest
    @MethodSource("postRoutes")
    void everyExampleWorks(String route) {
        assertThat(jsonRequest(route).path("examples")).isNotEmpty().allSatisfy(example -> {
            client.post(route).json(example.get("value")).send().ok();
            client.post(route)
                    .json(example.get("value"))
                    .accept("text/event-stream")
                    .send()
                    .ok();
        });
    }

    /** The refusal of an unknown option lists all that the route reads, which must be what the contract lists. */
    @ParameterizedTest
    @MethodSource("postRoutes")
    void listsExactlyTheOptionsThatARouteReads(String route) {
        ObjectNode body = (ObjectNode) jsonRequest(route)
                .get("examples")
                .iterator()
                .next()
                .get("value")
                .deepCopy();
        body.put("zzzzzz", 1);
        assertThat(Contract.violations(jsonRequest(route).get("schema"), body)).isNotEmpty();
        String detail = client.post(route)
                .json(body)
                .send()
                .isProblem(400, "known here are ")
                .json()
                .get("detail")
                .asString();
        Set<String> documented = new TreeSet<>(members(jsonRequest(route).get("schema")));
        documented.addAll(members(Contract.content(PATHS.get(route).at("/post/requestBody"), "multipart/form-data")
                .path("schema")));
        documented.removeAll(List.of("report", "options"));
        assertThat(detail.substring(detail.indexOf(" are ") + 5).split(", ", -1))
                .containsExactlyInAnyOrderElementsOf(documented);
    }

    @Test
    void theCheckNoticesAnAnswerThatStrays() {
        JsonNode schema = Contract.DOCUMENT.at("/components/schemas/Result");
        assertThat(Contract.violations(schema, Json.MAPPER.readTree("{\"data\":[\"x\"],\"report\":{}}")))
                .hasSize(3);
    }

    private static List<String> members(JsonNode schema) {
        List<String> names = new ArrayList<>(schema.path("properties").propertyNames());
        if (schema.has("$ref")) {
            names.addAll(members(Contract.resolve(schema)));
        }
        schema.path("allOf").forEach(part -> names.addAll(members(part)));
        return names;
    }
}
