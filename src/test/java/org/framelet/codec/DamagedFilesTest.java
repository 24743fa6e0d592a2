package org.framelet.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.DeflaterOutputStream;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.picture.Picture;
import org.framelet.testing.Shared;
import org.junit.jupiter.api.Test;

/** Files that are cut, or that claim too much, are refused or lose nothing. */
class DamagedFilesTest {
    @Test
    void truncatedFilesAreRefusedOrLoseNothing() throws IOException {
        for (Path path : Corpus.generated()) {
            // These tell no length: they run to the end, or are cut to a still or to a line of text.
            if (path.getFileName().toString().matches("refused.*|piped.*|animated.gif|dense.pbm|levels.pgm")) {
                continue;
            }
            byte[] file = Files.readAllBytes(path);
            byte[] whole = samplesOf(file);
            for (int tenths : new int[] {3, 6, 9}) {
                try {
                    assertThat(Arrays.equals(samplesOf(Arrays.copyOf(file, file.length * tenths / 10)), whole))
                            .as("%s cut to %d tenths", path, tenths)
                            .isTrue();
                } catch (InvalidInputException refusal) {
                    assertThat(refusal.getMessage())
                            .as(path.toString())
                            .containsAnyOf("damaged", "truncated", "must be PNG");
                }
            }
        }
    }

    @Test
    void aJpegWithAHoleInItsDataIsRefused() throws IOException {
        byte[] file = Files.readAllBytes(Shared.path("formats/jpeg/hopper.jpg"));
        byte[] cut = Arrays.copyOf(file, file.length / 2);
        System.arraycopy(file, file.length - 2, cut, cut.length - 2, 2);
        assertThatThrownBy(() -> samplesOf(cut))
                .isInstanceOf(BrokenFileException.class)
                .hasMessageContaining("truncated");
    }

    @Test
    void aLosslessWebpWhoseLengthsWereMendedAfterACutIsRefused() throws IOException {
        Path path = Corpus.generated().stream()
                .filter(file -> file.endsWith("noisy.webp"))
                .findFirst()
                .orElseThrow();
        byte[] cut = Arrays.copyOf(Files.readAllBytes(path), 2000);
        ByteBuffer.wrap(cut)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(4, cut.length - 8)
                .putInt(16, cut.length - 20);
        assertThatThrownBy(() -> samplesOf(cut))
                .isInstanceOf(BrokenFileException.class)
                .hasMessageContaining("truncated");
    }

    @Test
    void aPngWithAChangedByteOrAHugeSizeIsRefused() {
        byte[] file = IndependentReadersTest.answer(
                Media.ofBytes(Samples.zeros(Shape.image(8, 8, 1), Samples.Precision.SINGLE)));
        ByteBuffer.wrap(file).putInt(16, 40_000).putInt(20, 40_000);
        assertThatThrownBy(() -> Codecs.open(file, ReadOptions.DEFAULTS)).hasMessageContaining("checksum");
        assertThatThrownBy(() -> Codecs.open(Mutations.withChecksums(file), ReadOptions.DEFAULTS))
                .hasMessageContaining("claims 40000 by 40000");
    }

    @Test
    void aProfileThatInflatesWithoutEndIsLeftOut() throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        content.write(Bytes.of("p\0\0"));
        try (OutputStream out = new DeflaterOutputStream(content)) {
            out.write(new byte[2 * Picture.LARGEST_PROFILE]);
        }
        byte[] plain = IndependentReadersTest.answer(
                Media.ofBytes(Samples.zeros(Shape.image(8, 8, 1), Samples.Precision.SINGLE)));
        byte[] file = ByteBuffer.allocate(plain.length + 12 + content.size())
                .put(plain, 0, 33)
                .putInt(content.size())
                .put(Bytes.of("iCCP"))
                .put(content.toByteArray())
                .putInt(0)
                .put(plain, 33, plain.length - 33)
                .array();
        assertThat(Codecs.decode(Mutations.withChecksums(file), ReadOptions.DEFAULTS)
                        .warnings())
                .singleElement()
                .asString()
                .contains("larger than 4 MB");
    }

    private static byte[] samplesOf(byte[] file) {
        return IndependentReadersTest.answer(
                Media.of(Codecs.decode(file, ReadOptions.DEFAULTS).samples()));
    }
}
