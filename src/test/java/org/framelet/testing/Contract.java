package org.framelet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.framelet.service.Json;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Checks exchanges against openapi.yaml. */
public final class Contract {
    public static final JsonNode DOCUMENT = new YAMLMapper().readTree(Path.of("openapi.yaml"));

    /** Validating is slow, and a longer document only has more numbers. */
    private static final int LONGEST_CHECKED = 100_000;

    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final Map<JsonNode, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private static final Map<String, String> RANGES =
            Map.of("application/json", "application/*", "multipart/form-data", "multipart/*");

    private static final Set<String> TEXT_FIELDS = Set.of("columns", "frame");

    private Contract() {}

    /** Follows a {@code $ref}, if the node is one. */
    public static JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? DOCUMENT.at(node.get("$ref").asString().substring(1)) : node;
    }

    /** What is wrong with {@code value} according to a schema of the contract. */
    public static List<String> violations(JsonNode schema, JsonNode value) {
        assertThat(schema.isObject())
                .as("the contract has a schema for %s", value)
                .isTrue();
        Schema compiled = SCHEMAS.computeIfAbsent(schema, node -> {
            String standalone = Json.MAPPER
                    .createObjectNode()
                    .setAll((ObjectNode) node)
                    .set("$defs", withoutDiscriminators(DOCUMENT.at("/components/schemas")))
                    .toString();
            return REGISTRY.getSchema(Json.MAPPER.readTree(standalone.replace("#/components/schemas/", "#/$defs/")));
        });
        return compiled.validate(value).stream().map(Object::toString).toList();
    }

    /** How a request body or a response describes a media type, in any of the ways that the contract's introduction names. */
    public static JsonNode content(JsonNode message, String mediaType) {
        JsonNode listed = message.path("content");
        String range = RANGES.getOrDefault(mediaType, mediaType);
        if (listed.has(range)) {
            return listed.get(range);
        }
        return listed.has(mediaType)
                ? listed.get(mediaType)
                : message.path("x-content").path(mediaType);
    }

    static void checkJson(String method, String route, byte[] body) {
        if (body.length <= LONGEST_CHECKED) {
            checkRequest(method, route, "application/json", Json.MAPPER.readTree(body));
        }
    }

    static void checkForm(String method, String route, Map<String, String> fields) {
        ObjectNode form = Json.MAPPER.createObjectNode();
        fields.forEach((name, text) -> {
            String[] keys = name.split("\\.", 2);
            ObjectNode parent = keys.length == 1 ? form : form.withObjectProperty(keys[0]);
            try {
                parent.set(
                        keys[keys.length - 1],
                        TEXT_FIELDS.contains(name) ? form.stringNode(text) : Json.MAPPER.readTree(text));
            } catch (JacksonException plainText) {
                parent.put(keys[keys.length - 1], text);
            }
        });
        // Names with dots reach into an object, which a form's own field would spell as text.
        if (form.path("frame").isObject()) {
            form.withObjectProperty("options").set("frame", form.remove("frame"));
        }
        checkRequest(method, route, "multipart/form-data", form);
    }

    static void checkReply(String method, String route, Reply reply) {
        if (reply.mediaType().equals("application/problem+json")) {
            check(schema("Problem"), reply.json(), "problem");
        }
        JsonNode operation = operation(method, route);
        if (operation.isMissingNode()) {
            return;
        }
        String what = "answer " + reply.status() + " " + reply.mediaType() + " of " + route;
        JsonNode responses = operation.path("responses");
        String status = String.valueOf(reply.status());
        JsonNode response = resolve(responses.path(responses.has(status) ? status : status.charAt(0) + "XX"));
        JsonNode content = content(response, reply.mediaType());
        assertThat(content.isObject())
                .as("the contract lists the %s: %s", what, reply.status() < 400 ? "" : reply.text())
                .isTrue();
        if (reply.mediaType().equals("application/json") && reply.body().length <= LONGEST_CHECKED) {
            check(content.path("schema"), reply.json(), what);
        }
        if (route.equals("/v1/analyze") && reply.mediaType().equals("application/json")) {
            // One schema serves for the answer and for the request that returns it, so it cannot require these.
            assertThat(reply.text())
                    .contains("\"version\"", "\"boundary\"", "\"kind\"", "\"grid\"", "\"frequencyUnit\"", "\"report\"");
        }
        if (!reply.header("Framelet-Report").isEmpty()) {
            check(schema("Report"), Json.MAPPER.readTree(reply.header("Framelet-Report")), what);
        }
        if (reply.mediaType().equals("text/event-stream")) {
            for (Reply.Event event : reply.events()) {
                JsonNode result = event.data().has("mediaType")
                        ? schema("FileResult")
                        : content(response, "application/json").path("schema");
                Map<String, JsonNode> schemas =
                        Map.of("progress", schema("Progress"), "problem", schema("Problem"), "result", result);
                check(schemas.get(event.name()), event.data(), event.name() + " event of " + route);
            }
        }
    }

    private static void checkRequest(String method, String route, String mediaType, JsonNode body) {
        JsonNode operation = operation(method, route);
        if (!operation.isMissingNode()) {
            check(
                    content(resolve(operation.path("requestBody")), mediaType).path("schema"),
                    body,
                    mediaType + " request to " + route);
        }
    }

    private static void check(JsonNode schema, JsonNode value, String what) {
        assertThat(violations(schema, value))
                .as("the %s against the contract", what)
                .isEmpty();
    }

    /** They are OpenAPI's own, and only name the branch that validation finds anyway. */
    private static JsonNode withoutDiscriminators(JsonNode schemas) {
        JsonNode copy = schemas.deepCopy();
        copy.forEach(schema -> ((ObjectNode) schema).remove("discriminator"));
        return copy;
    }

    private static JsonNode operation(String method, String route) {
        return DOCUMENT.path("paths").path(route).path(method.toLowerCase(Locale.ROOT));
    }

    private static JsonNode schema(String name) {
        return DOCUMENT.at("/components/schemas/" + name);
    }
}
