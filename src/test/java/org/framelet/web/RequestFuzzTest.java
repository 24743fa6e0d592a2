package org.framelet.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Random;
import java.util.function.Supplier;
import org.framelet.codec.Mutations;
import org.framelet.testing.Client;
import org.framelet.testing.LocalService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a request's body, the answer is a result or a refusal, and never the service's fault. */
class RequestFuzzTest {
    private static final String JSON =
            "{\"data\":[[1,2.5e1,null,4],[5,6,7,true]],\"kernel\":\"MSwyLDEK\",\"noiseSigma\":1,\"seed\":3}";
    private static final String FORM = """
            --b
            Content-Disposition: form-data; name="data"; filename="a"

            [1,2,3]
            --b
            Content-Disposition: form-data; name="blur"

            {"type":"box","size":3}
            --b--
            """.replace("\n", "\r\n");

    private final Client client = LocalService.client();
    private final Random random = new Random(5);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void mutatedJson(String charset) {
        survives(
                "/v1/degrade",
                "application/json",
                () -> Mutations.mutate(JSON, "[]{},:\"\\u0-e.n ", random).getBytes(Charset.forName(charset)));
    }

    @Test
    void mutatedForms() {
        survives(
                "/v1/degrade",
                "multipart/form-data; boundary=b",
                () -> Mutations.mutate(FORM, "-b\r\n\";=[{0\0", random).getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "npz"})
    void mutatedCoefficientDocuments(String format) {
        byte[] document = client.post("/v1/analyze?levels=1&format=" + format)
                .json("{'data':[1,2,3,4]}")
                .send()
                .ok()
                .body();
        survives("/v1/synthesize", "application/octet-stream", () -> Mutations.mutate(document, random));
    }

    private void survives(String route, String type, Supplier<byte[]> bodies) {
        for (int round = 0; round < 3 * Mutations.ROUNDS; round++) {
            byte[] body = bodies.get();
            assertThat(client.post(route).body(type, body).repeatable().get().status())
                    .as(new String(body, ISO_8859_1))
                    .isIn(200, 400, 406, 413, 415, 422);
        }
    }
}
