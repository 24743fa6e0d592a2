package org.framelet.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.framelet.testing.Call;
import org.framelet.testing.Client;
import org.framelet.testing.LocalService;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;
import org.framelet.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is wrong with a request, the answer is a problem that says what. */
class ProblemsTest {
    private static final String ROUTE = "/v1/degrade";
    private static final byte[] PNG = Scenes.png(Scenes.scene(8, 8, 1, 0));

    private final Client client = LocalService.client();

    private Call upload() {
        return client.post(ROUTE).file("data", PNG);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                                | data is required
            {'dta':[1]}                                       | is "dta" a misspelling
            {'data':[1],'noiseSgima':1}                       | unknown option "noiseSgima"; did you mean noiseSigma?
            {'data':[1],'sigma':1}                            | did you mean noiseSigma?
            {'data':[1],'zebra':1}                            | known here are data, kernel, kind
            {'data':[1],'blur':{'type':'box','size':1,'x':1}} | unknown option "blur.x"
            {'data':[1],'blur':{'type':'gausian'}}            | did you mean gaussian?
            {'data':[1],'blur':{'type':'disk'}}               | blur.radius is required
            {'data':[1],'blur':{'type':'box','size':9}}       | no larger than data
            {'data':[1],'blur':{'type':'box','size':1},'kernel':[1]} | only one of blur and kernel
            {'data':[1],'blur':'box'}                         | blur must be an object, but is "box"
            {'data':[1],'noiseSigma':'5'}                     | noiseSigma must be a finite number, but is "5"
            {'data':[1],'noiseSigma':1e999}                   | noiseSigma must be a finite number
            {'data':[1],'noiseSigma':-1}                      | noiseSigma must be finite and at least 0, but is -1
            {'data':[1],'seed':1.5}                           | seed must be a whole number, but is 1.5
            {'data':[1],'seed':1e30}                          | seed must be no further from 0
            {'data':[1],'seed':1,'seed':2}                    | "seed" must be given once
            {'data':[1],'data':[2]}                           | "data" must be given once
            {'data':[1],'header':'yes'}                       | header must be true or false
            {'data':[]}                                       | data must hold at least one sample
            {'data':[[1],[]]}                                 | data[1] must hold at least one sample
            {'data':[[1,2],[3]]}                              | data[1] has length 1 where the first has 2
            {'data':[[1,2],[3,4,5],[6]]}                      | data[1] has length 3 where the first has 2
            {'data':[[1],2]}                                  | data[1] must be an array
            {'data':[1,[2]]}                                  | data[1] must be a number or null, but is an array
            {'data':[1,'two']}                                | data[1] must be a number or null, but is "two"
            {'data':[1,1e999]}                                | data[1] must be finite
            {'data':[[[[1]]]]}                                | needs the option axes
            {'data':[[[1]]],'kind':'signal'}                  | 1 or 2 axes to be a signal
            {'data':{'a':1}}                                  | is an object
            {'data':5}                                        | data must be an array, or a file in base64
            {'data':'not base64!'}                            | a file in base64
            {'data':'https://example.invalid/a.png'}          | the service fetches none
            {'data':[1,2                                      | must be valid JSON
            {'data':[1]} {}                                   | more text follows
            hello                                             | must be valid JSON
            """)
    void namesWhatIsWrongWithAJsonBody(String body, String detail) {
        client.post(ROUTE)
                .json(body)
                .accept("image/png, application/json")
                .send()
                .isProblem(400, detail);
    }

    @Test
    void namesWhatIsWrongWithAForm() {
        client.post(ROUTE).file("file", PNG).send().isProblem(400, "unknown part \"file\"", "data, kernel");
        client.post(ROUTE).field("data", "photo.png").send().isProblem(400, "photo.png", "@");
        client.post(ROUTE).file("data", new byte[0]).send().isProblem(400, "data", "empty");
        client.post(ROUTE)
                .file("data", Arrays.copyOf(PNG, PNG.length / 2))
                .send()
                .isProblem(400, "data: ");
        client.post(ROUTE).file("data", "%PDF-1.7".getBytes(UTF_8)).send().isProblem(415, "data: ", "PDF");
        upload().file("data", PNG).send().isProblem(400, "given twice");
        upload().field("noiseSigma", "1,5").send().isProblem(400, "noiseSigma", "1,5");
        upload().field("seed", "1").options("{'seed':1}").send().isProblem(400, "given twice");
        upload().options("[1]").send().isProblem(400, "options must be a JSON object");
        upload().options("{seed:1}").send().isProblem(400, "options must be valid JSON");
        upload().options("{'a':" + "[".repeat(100)).send().isProblem(400, "nesting");
        upload().options("{'columns':[" + "1,".repeat(100_000) + "1]}").send().isProblem(413, "framelet.max-options");
        upload().field("depth", "float32").send().isProblem(400, "depth");
        upload().header("Content-Encoding", "gzip").send().isProblem(415, "gzip");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"multipart/form-data", "multipart/form-data; boundary=other", "multipart/form-data; boundary=b"})
    void refusesABrokenForm(String type) {
        byte[] cutShort = "--b\r\nContent-Disposition: form-data; name=\"data\"\r\n\r\n[1,2]".getBytes(UTF_8);
        client.post(ROUTE).body(type, cutShort).send().isProblem(400, "multipart");
    }

    @Test
    void refusesAFormatThatCannotHoldTheResult() {
        upload().accept("audio/wav").send().isProblem(406, "audio/wav", "image/png");
        upload().field("format", "gif").send().isProblem(406, "gif", "png");
        client.get("/actuator/health").accept("image/png").send().isProblem(406, "image/png");
    }

    @Test
    void refusesWrongRoutesAndMethods() {
        client.get("/v1/nothing").accept("text/html").send().isProblem(404, "openapi.yaml");
        client.post("/v1/nothing").json("{}").send().isProblem(404);
        client.get("/error").send().isProblem(404);
        client.get("/actuator/metrics/nothing").send().isProblem(404);
        client.get("/openapi.yaml").header("X-Forwarded-Prefix", "/a%").send().isProblem(400, "X-Forwarded-Prefix");
        assertThat(client.get(ROUTE).send().isProblem(405, "POST", "GET").header("Allow"))
                .isEqualTo("POST");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET /a|b", "GET /%zz", "POST /v1/degrade?a=%zz", "TRACE /"})
    void answersMalformedHttpWithAProblem(String line) throws IOException {
        try (Wire wire = new Wire(client.uri("/").getPort(), line)) {
            assertThat(wire.readUntil("requestId"))
                    .startsWith("HTTP/1.1 40")
                    .contains("Content-Type: application/problem+json", "\"detail\":");
        }
    }

    @Test
    void refusesOversizedHeaders() {
        upload().header("Cookie", "x".repeat(10_000)).send().isProblem(400, "8 KB");
    }

    @Test
    void refusesBeforeAnEventStreamBeginsWithAStatus() {
        upload().accept("text/event-stream").field("seed", "x").send().isProblem(400, "seed");
    }

    @Test
    void keepsAWellFormedRequestIdAndReplacesAnyOther() {
        Reply kept = client.post(ROUTE).header("X-Request-Id", "trace-17").send();
        assertThat(kept.header("X-Request-Id")).isEqualTo("trace-17");
        assertThat(kept.json().get("requestId").asString()).isEqualTo("trace-17");
        assertThat(upload().header("X-Request-Id", "<b>").send().header("X-Request-Id"))
                .matches("[0-9a-f]{16}");
    }

    @Test
    void neverFailsOnAMutatedBody() {
        byte[] valid = "{\"data\":[[1,2.5],[true,4e1]],\"kernel\":\"WzFd\",\"columns\":[],\"seed\":3}".getBytes(UTF_8);
        client.post(ROUTE).body("application/json", valid).send().ok();
        Random random = new Random(5);
        String alphabet = "[]{}\",:\\-.0eun \u00e9\0";
        for (int trial = 0; trial < 300; trial++) {
            byte[] body = Arrays.copyOf(valid, trial % 5 == 0 ? 1 + random.nextInt(valid.length) : valid.length);
            for (int edits = 1 + trial % 2; edits > 0; edits--) {
                body[random.nextInt(body.length)] = (byte) alphabet.charAt(random.nextInt(alphabet.length()));
            }
            Reply reply = client.post(ROUTE)
                    .body("application/json", body)
                    .outsideContract()
                    .send();
            assertThat(reply.status()).as(new String(body, ISO_8859_1)).isIn(200, 400, 415);
        }
    }
}
