package org.framelet.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.List;
import org.framelet.array.Samples;
import org.framelet.codec.media.Depth;
import org.framelet.testing.Call;
import org.framelet.testing.Client;
import org.framelet.testing.LocalService;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Every way of sending a request means the same, and every way of asking for a format is honoured. */
class RequestFormsTest {
    private static final String ROUTE = "/v1/degrade";
    private static final String OPTIONS = "'noiseSigma':5,'blur':{'type':'box','size':3}";
    private static final String QUERY = "?noiseSigma=5&blur.type=box&blur.size=3";
    private static final Samples SCENE = Scenes.scene(12, 17, 1, 0);
    private static final byte[] PNG = Scenes.png(SCENE);

    private final Client client = LocalService.client();

    private Call upload() {
        return client.post(ROUTE).file("data", PNG);
    }

    private byte[] expected() {
        byte[] body = upload().options("{" + OPTIONS + "}").send().ok().body();
        assertThat(Scenes.read(body).samples().plane(0)).isNotEqualTo(SCENE.plane(0));
        return body;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/octet-stream",
                "application/json",
                "text/plain",
                "image/jpeg",
                "no type;;",
                ""
            })
    void takesARawBodyOfAnyDeclaredType(String type) {
        assertThat(client.post(ROUTE + QUERY)
                        .body(type, PNG)
                        .outsideContract()
                        .send()
                        .ok()
                        .body())
                .isEqualTo(expected());
    }

    @Test
    void takesOptionsAsFieldsAsAFileAndInTheQuery() {
        byte[] asFile = ("\uFEFF{" + OPTIONS + "}").replace('\'', '"').getBytes(UTF_8);
        List<Call> calls = List.of(
                upload().field("noiseSigma", "5").field("blur.type", "box").field("blur.size", "3"),
                upload().field("blur", "{\"type\":\"box\",\"size\":3}")
                        .options("{'noiseSigma':5}")
                        .chunked(),
                upload().file("options", asFile)
                        .field("seed", "")
                        .field("kernel", "")
                        .outsideContract(),
                client.post(ROUTE + QUERY).file("data", PNG));
        assertThat(calls).allSatisfy(call -> assertThat(call.send().ok().body()).isEqualTo(expected()));
    }

    @Test
    void takesAFileInsideJson() {
        String plain = Base64.getEncoder().encodeToString(PNG);
        List<String> spellings = List.of(
                plain,
                "data:image/png;base64," + plain,
                ("data:image/png;base64," + plain).replace("/", "\\/").replace("+", "\\u002B"),
                Base64.getMimeEncoder().encodeToString(PNG).replace("\r\n", "\\r\\n"),
                Base64.getUrlEncoder().withoutPadding().encodeToString(PNG));
        for (String spelling : spellings) {
            Reply reply = client.post(ROUTE)
                    .json("{'data':'" + spelling + "'," + OPTIONS + "}")
                    .send();
            assertThat(reply.ok().body()).isEqualTo(expected());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[7.0]",
                "[0.1,null,-1.0E300]",
                "[[1.0,2.0,3.0]]",
                "[[1.0],[2.0]]",
                "[[[1.0,2.0],[3.0,null]],[[5.0,6.0],[7.0,8.0]]]",
                "[[[1.0],[2.0]]]"
            })
    void givesNestedArraysBackAsTheyCame(String array) {
        Reply reply = client.post(ROUTE)
                .json("{'data': " + array.replace(",", " ,\n") + " }")
                .send();
        assertThat(reply.ok().json().get("data")).hasToString(array);
        assertThat(client.post(ROUTE).json(reply.text()).send().ok().json().get("data"))
                .hasToString(array);
        assertThat(client.post(ROUTE)
                        .file("data", reply.body())
                        .send()
                        .ok()
                        .json()
                        .get("data"))
                .hasToString(array);
    }

    @Test
    void takesJsonAsCurlAndPythonSendItUnasked() {
        byte[] body = "\uFEFF {\"data\":[1,NaN,true],\"kernel\":null,\"seed\":null}".getBytes(UTF_8);
        Reply reply = client.post(ROUTE)
                .body("application/x-www-form-urlencoded", body)
                .send();
        assertThat(reply.ok().json().get("data")).hasToString("[1.0,null,1.0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            */*                                                | image/png
            image/*                                            | image/png
            application/octet-stream                           | image/png
            application/json, text/plain, */*                  | application/json
            application/json;q=0.5, application/x-npy          | application/x-npy
            image/png;q=0, */*                                 | application/json
            text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2 | image/png
            """)
    void answersInTheFormatThatAcceptPrefers(String accept, String expected) {
        assertThat(upload().accept(accept).send().ok().mediaType()).isEqualTo(expected);
    }

    @Test
    void letsOptionsChooseFormatAndDepth() {
        Reply npy = upload().accept("image/png")
                .field("format", "npy")
                .field("depth", "int16")
                .send();
        assertThat(Scenes.read(npy).origin().depth()).isEqualTo(Depth.INT16);
        assertThat(Scenes.read(npy).samples().plane(0)).isEqualTo(SCENE.plane(0));
        assertThat(npy.header("Content-Disposition")).isEqualTo("attachment; filename=\"degrade.npy\"");
        byte[] deep = upload().field("depth", "uint16").send().ok().body();
        assertThat(Scenes.read(client.post(ROUTE).file("data", deep).send())
                        .origin()
                        .depth())
                .isEqualTo(Depth.UINT16);
    }

    @Test
    void endsAnEventStreamWithTheFileAndItsReport() {
        List<Reply.Event> events = upload().options("{" + OPTIONS + "}")
                .accept("text/event-stream")
                .send()
                .ok()
                .events();
        assertThat(events).extracting(Reply.Event::name).startsWith("progress").endsWith("result");
        JsonNode result = events.get(events.size() - 1).data();
        assertThat(result.get("mediaType").asString()).isEqualTo("image/png");
        assertThat(result.at("/report/noiseSigma").asDouble()).isEqualTo(5);
        assertThat(Base64.getDecoder().decode(result.get("data").asString())).isEqualTo(expected());
    }

    @Test
    void endsAnEventStreamWithTheJsonAnswerWhenAsked() {
        List<Reply.Event> events = upload().accept("text/event-stream, application/json")
                .send()
                .ok()
                .events();
        assertThat(events.get(events.size() - 1).data().at("/data/0/0").asDouble())
                .isEqualTo(SCENE.get(0, 0));
    }
}
