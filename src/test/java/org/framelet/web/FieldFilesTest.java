package org.framelet.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import org.framelet.codec.Corpus;
import org.framelet.codec.media.Format;
import org.framelet.testing.Client;
import org.framelet.testing.LocalService;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files and bodies as other programs make them, over HTTP. */
class FieldFilesTest {
    private final Client client = LocalService.client();

    @ParameterizedTest
    @CsvSource({
        "pcm24.flac, audio/flac",
        "marked.aiff, audio/aiff",
        "tagged.mp3, audio/flac",
        "u2.fits, application/fits"
    })
    void aFileIsAnsweredInKind(String name, String type) throws IOException {
        byte[] file = Corpus.file(name);
        Reply reply = client.post("/v1/restore?quality=fast")
                .file("data", file)
                .send()
                .ok();
        assertThat(reply.mediaType()).isEqualTo(type);
        assertThat(Scenes.read(reply.body()).shape())
                .isEqualTo(Scenes.read(file).shape());
    }

    @ParameterizedTest
    @CsvSource({"audio/x-flac, FLAC", "audio/x-aiff, AIFF", "image/fits, FITS"})
    void theOtherNamesOfAFormatAreUnderstood(String type, Format format) {
        byte[] answer = client.post("/v1/degrade")
                .json("{'data':[0,0.5,-0.25]}")
                .accept(type)
                .send()
                .ok()
                .body();
        assertThat(Scenes.read(answer).format()).isEqualTo(format);
        assertThat(Scenes.read(answer).samples().plane(0)).containsExactly(0, 0.5, -0.25);
    }

    @Test
    void aJsonAnswerNamesWhatItLeavesOut() throws IOException {
        assertThat(client.post("/v1/degrade?format=json")
                        .file("data", Corpus.file("broadcast.wav"))
                        .send()
                        .report()
                        .toString())
                .contains("bext", "cue");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
    void jsonMayBeInUtf16(String name) {
        Charset charset = Charset.forName(name);
        assertThat(client.post("/v1/degrade")
                        .body("application/json", "{\"data\": [1, 2]}\r\n".getBytes(charset))
                        .outsideContract()
                        .send()
                        .data(double[].class))
                .containsExactly(1, 2);
        Reply form = client.post("/v1/degrade")
                .file("data", "[3, 4]".getBytes(charset))
                .file("options", "{\"seed\": 7}".getBytes(charset))
                .outsideContract()
                .send();
        assertThat(form.data(double[].class)).containsExactly(3, 4);
        assertThat(form.report().get("seed").asInt()).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aHeaderInBracketsIsNoJson(String charset) {
        byte[] table = "[0] a,[1] b\n1.5,2\n0.5,4\n".getBytes(Charset.forName(charset));
        assertThat(client.post("/v1/degrade?format=json")
                        .file("data", table)
                        .send()
                        .data(double[][].class))
                .isDeepEqualTo(new double[][] {{1.5, 2}, {0.5, 4}});
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "application/x-www-form-urlencoded", "text/plain"})
    void aFormUnderAnotherTypeIsToldSo(String type) {
        String form = "--x\r\nContent-Disposition: form-data; name=\"data\"\r\n\r\n1\n2\n3\r\n--x--\r\n";
        client.post("/v1/restore")
                .body(type, form.getBytes(UTF_8))
                .send()
                .isProblem(415, "is a multipart form", "Content-Type");
        client.post("/v1/restore")
                .body(type, "seed=1&data=1,2".getBytes(UTF_8))
                .send()
                .isProblem(415, "URL-encoded", "-F");
    }
}
