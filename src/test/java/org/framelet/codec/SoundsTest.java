package org.framelet.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Encoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.media.UnwritableException;
import org.framelet.codec.media.WriteOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a recording holds besides its samples, and what becomes of damage. Other programs judge the samples themselves. */
class SoundsTest {
    @Test
    void aBroadcastWavKeepsItsChunksInTheirPlacesButNotItsPeaks() throws IOException {
        String file = text(Corpus.file("broadcast.wav"));
        String answer = text(IndependentReadersTest.answer(Corpus.read("broadcast.wav")));
        assertThat(answer)
                .contains(file.substring(file.indexOf("bext"), file.indexOf("PEAK")) + "data")
                .endsWith(file.substring(file.indexOf("cue ")))
                .doesNotContain("PEAK");
        assertThat(ByteBuffer.wrap(Bytes.of(answer))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getInt(4))
                .isEqualTo(answer.length() - 8);
    }

    @ParameterizedTest
    @CsvSource({
        "broadcast.wav, Take 3, FLAC, bext",
        "marked.aiff, Bells, WAV, MARK",
        "tagged.flac, TITLE=Bells, NPY, tags"
    })
    void extrasStayInTheirFormatAndAreMissedInAnother(String name, String content, Format other, String missed)
            throws IOException {
        Media media = Corpus.read(name);
        Encoder same = Codecs.encoder(media, WriteOptions.of(media.format()));
        assertThat(text(same.toBytes())).contains(content);
        assertThat(same.warnings()).isEmpty();
        Encoder converted = Codecs.encoder(media, WriteOptions.of(other));
        assertThat(text(converted.toBytes())).doesNotContain(content);
        assertThat(converted.warnings()).singleElement().asString().contains(missed);
    }

    @Test
    void anMp3IsAnsweredAsFlacAndOnlyRealTagsAreMissed() throws IOException {
        Media tagged = Corpus.read("tagged.mp3");
        assertThat(Codecs.answerFormat(tagged)).isEqualTo(Format.FLAC);
        assertThat(tagged.shape()).isEqualTo(Shape.signal(5000, 2));
        assertThat(Codecs.encoder(tagged, WriteOptions.of(Format.FLAC)).warnings())
                .singleElement()
                .asString()
                .contains("ID3");
        assertThat(Codecs.encoder(Corpus.read("pcm16.flac"), WriteOptions.of(Format.WAV))
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "pcm24.flac, 33075",
        "high-order.flac, 700001",
        "swapped.aifc, 22050",
        "joint11025.mp3, 11025",
        "u1.wav, 22050"
    })
    void everySoundHasARateThatSurvivesEveryFormat(String name, int rate) throws IOException {
        Media media = Corpus.read(name);
        assertThat(media.format().isSound()).isTrue();
        for (Format format : List.of(Format.WAV, Format.FLAC, Format.AIFF)) {
            Media read =
                    Codecs.decode(Codecs.encoder(media, WriteOptions.of(format)).toBytes(), ReadOptions.DEFAULTS);
            assertThat(read.sampleRate()).isEqualTo(rate);
            assertThat(read.origin().depth().bytes())
                    .isEqualTo(media.origin().depth().bytes());
            assertThat(read.samples().plane(0)).containsExactly(media.samples().plane(0), within(0x1p-16));
        }
    }

    @Test
    void flacCompressesAboutAsWellAsTheReferenceAtItsFastest() throws IOException {
        assertThat(IndependentReadersTest.answer(Corpus.read("many-frames.flac")).length)
                .isLessThan(Corpus.file("many-frames.flac").length * 11 / 10);
    }

    @Test
    void aChangedBitAnywhereInAFlacFrameIsNoticed() throws IOException {
        byte[] whole = Corpus.file("pcm16.flac");
        for (int at = 200; at < whole.length; at += 37) {
            byte[] file = whole.clone();
            file[at] ^= 4;
            assertThatThrownBy(() -> Codecs.decode(file, ReadOptions.DEFAULTS)).isInstanceOf(BrokenFileException.class);
        }
    }

    @Test
    void anMp3StreamMayBeginAnywhereAndAHoleInItIsNamed() throws IOException {
        byte[] whole = Corpus.file("piped.mp3");
        int length = Corpus.read("piped.mp3").shape().rows();
        assertThat(Codecs.decode(Arrays.copyOfRange(whole, 100, whole.length), ReadOptions.DEFAULTS)
                        .shape()
                        .rows())
                .isEqualTo(length - 1152);
        byte[] holed = Bytes.of(text(whole) + "junk" + text(whole));
        assertThat(Codecs.decode(holed, ReadOptions.DEFAULTS).warnings())
                .singleElement()
                .asString()
                .contains("skipped");
    }

    @Test
    void whatFlacCannotHoldIsRefused() {
        Media wide = Media.of(Samples.zeros(Shape.signal(4, 9), Samples.Precision.SINGLE));
        assertThatThrownBy(() -> Codecs.encoder(wide, WriteOptions.of(Format.FLAC)))
                .isInstanceOf(UnwritableException.class)
                .hasMessageContaining("8 channels");
    }

    private static String text(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }
}
