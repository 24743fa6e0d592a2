package org.framelet.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Conversion;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.picture.Picture;
import org.framelet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Whatever is done to a file, it is read to finite samples of the announced shape, or refused as the caller's fault. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
    private static final int ROUNDS = Integer.getInteger("framelet.mutations", 20);
    private static final long ADMITTED_BYTES = 2 << 20;
    private static final int[] EXTREMES = {0, 1, -1, 0x7FFF, 0xFFFF, Integer.MAX_VALUE, Integer.MIN_VALUE};
    private static final List<String> TABLES = List.of(
            "Title\n\ntime,a,\"b, c\"\n0,1.5,x\n1,,y\n2,-3e2,\"z\"\n3,4,w\nTotal,5,\n",
            "sep=;\r\nt;v\r\n0,5;1.234,5\r\n1,5;(3,0)\r\n",
            "# x y\n1 2.5\n2  NaN\n3 4\n",
            "1\n\n2\n3\n4\n",
            "1\t2\t\t4");

    @Test
    void mutatedFiles() throws IOException {
        for (Path path : Corpus.generated()) {
            byte[] file = Files.readAllBytes(path);
            Random random = new Random(path.getFileName().toString().hashCode());
            for (int round = 0; round < ROUNDS && file.length < 20_000; round++) {
                readOrRefuse(withChecksums(mutate(file, random)), ReadOptions.DEFAULTS, path + " in round " + round);
            }
        }
    }

    @Test
    void mutatedTables() {
        Random random = new Random(2);
        String alphabet = ",;\t \"\n\r#-.e0a\0\u00e9()";
        for (int round = 0; round < 100 * ROUNDS; round++) {
            StringBuilder text = new StringBuilder(TABLES.get(round % TABLES.size()));
            for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at, at + random.nextInt(3), String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
            }
            ReadOptions options = new ReadOptions(
                    random.nextInt(4) == 0 ? Shape.Kind.IMAGE : null,
                    random.nextInt(6) == 0 ? List.of("1") : List.of(),
                    null,
                    null,
                    null,
                    random.nextInt(4) == 0 ? Boolean.valueOf(random.nextBoolean()) : null);
            readOrRefuse(text.toString().getBytes(ISO_8859_1), options, options + " " + text);
        }
    }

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
        assertThatThrownBy(() -> Codecs.open(withChecksums(file), ReadOptions.DEFAULTS))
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
        assertThat(Codecs.decode(withChecksums(file), ReadOptions.DEFAULTS).warnings())
                .singleElement()
                .asString()
                .contains("larger than 4 MB");
    }

    private static byte[] samplesOf(byte[] file) {
        return IndependentReadersTest.answer(
                Media.of(Codecs.decode(file, ReadOptions.DEFAULTS).samples()));
    }

    private static void readOrRefuse(byte[] file, ReadOptions options, String what) {
        try {
            Decoder decoder = Codecs.open(file, options);
            if (decoder.header().heapBytes() < ADMITTED_BYTES) {
                Media media = decoder.decode(Execution.serial());
                assertThat(media.shape()).as(what).isEqualTo(decoder.header().shape());
                assertThat(Conversion.largest(media.samples())).as(what).isFinite();
                assertThat(IndependentReadersTest.answer(media)).as(what).isNotEmpty();
            }
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage()).as(what).hasSizeBetween(10, 1000);
        } catch (RuntimeException | OutOfMemoryError leak) {
            throw new AssertionError(what, leak);
        }
    }

    /** Changes a few places, mostly near the ends, where headers and directories are. */
    private static byte[] mutate(byte[] original, Random random) {
        byte[] file = random.nextInt(10) == 0
                ? Arrays.copyOf(original, 5 + random.nextInt(Math.min(200, original.length)))
                : original.clone();
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int offset = random.nextInt(Math.min(file.length - 3, new int[] {64, 256, file.length}[random.nextInt(3)]));
            int at = random.nextInt(4) == 0 ? file.length - 4 - offset : offset;
            if (random.nextInt(3) == 0) {
                ByteBuffer.wrap(file)
                        .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                        .putInt(at, EXTREMES[random.nextInt(EXTREMES.length)]);
            } else {
                file[at] = (byte) random.nextInt(random.nextBoolean() ? 256 : 17);
            }
        }
        return file;
    }

    /** Mends the checksums of a PNG file, so that the damage reaches the parser behind them. */
    private static byte[] withChecksums(byte[] file) {
        ByteBuffer chunks = ByteBuffer.wrap(file);
        int at = 8;
        while (Bytes.match(file, 1, "PNG")
                && at + 12 <= file.length
                && chunks.getInt(at) >= 0
                && chunks.getInt(at) <= file.length - at - 12) {
            CRC32 sum = new CRC32();
            sum.update(file, at + 4, 4 + chunks.getInt(at));
            at += 12 + chunks.getInt(at);
            chunks.putInt(at - 4, (int) sum.getValue());
        }
        return file;
    }
}
