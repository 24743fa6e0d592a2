package org.framelet.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.framelet.array.Cost;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Shape;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Conversion;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Header;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/**
 * Whatever is done to a file, it is read to finite samples of the announced shape within the memory that it announces, or
 * it is refused as the caller's fault.
 */
class FileFuzzTest {
    private static final long ADMITTED_BYTES = 8 << 20;

    /** What opening may allocate, garbage included, before any estimate exists: so much, and so much for each byte. */
    private static final long OPENING_BYTES = 1 << 20;

    private static final long OPENING_FACTOR = 64;

    /** A table is split into short-lived cells once for each delimiter that it might have. */
    private static final long TABLE_FACTOR = 8 * OPENING_FACTOR;

    /** It ends a hung reader, and times nothing. */
    private static final Duration PATIENCE = Duration.ofSeconds(60 + Mutations.ROUNDS / 10);

    private static final List<String> TABLES = List.of(
            "Title\n\ntime,a,\"b, c\"\n0,1.5,x\n1,,y\n2,-3e2,\"z\"\n3,4,w\nTotal,5,\n",
            "sep=;\r\nt;v\r\n0,5;1.234,5\r\n1,5;(3,0)\r\n",
            "# x y\n1 2.5\n2  NaN\n3 4\n",
            "1\n\n2\n3\n4\n",
            "YY,MM,DD,hh,v\n2020,1,31,23,1.5\n2020,2,1,0,2\n2020,2,1,1,3\nMean,,,,2\n",
            "date,id,v\n2020-02-28 23:59:59+01:00,a,1.5\n2020-02-28 23:59:59Z,b,2\n2020-02-29,a,1\n2020-02-29,b,3\n",
            "Rate,5,,0.1,7,\"a\nb\"\n,,,0.2,9\n,,,0.3,8\n,,,0.4,6\n",
            "1\t2\t\t4");

    @Test
    void mutatedFiles() throws IOException {
        for (Path path : Corpus.generated()) {
            byte[] file = Files.readAllBytes(path);
            Random random = new Random(path.getFileName().toString().hashCode());
            Assertions.assertTimeoutPreemptively(
                    PATIENCE,
                    () -> {
                        for (int round = 0; round < Mutations.ROUNDS && file.length < 20_000; round++) {
                            check(
                                    Mutations.withChecksums(Mutations.mutate(file, random)),
                                    ReadOptions.DEFAULTS,
                                    path + " in round " + round);
                        }
                    },
                    path.toString());
        }
    }

    @Test
    void mutatedTables() {
        Random random = new Random(2);
        Assertions.assertTimeoutPreemptively(PATIENCE, () -> {
            for (int round = 0; round < 100 * Mutations.ROUNDS; round++) {
                String text =
                        Mutations.mutate(TABLES.get(round % TABLES.size()), ",;\t \"\n\r#-.:e09a\0\u00e9()", random);
                ReadOptions options = new ReadOptions(
                        random.nextInt(4) == 0 ? Shape.Kind.IMAGE : null,
                        random.nextInt(6) == 0 ? List.of("1") : List.of(),
                        null,
                        null,
                        null,
                        random.nextInt(4) == 0 ? Boolean.valueOf(random.nextBoolean()) : null);
                check(text.getBytes(ISO_8859_1), options, options + " " + text);
            }
        });
    }

    /** Each group of codes takes 20 bits here, and took the plug-in 5 KB. */
    @Test
    void aTinyLosslessWebpWithEveryGroupOfCodesStaysWithinItsEstimate() {
        // One pixel; no transform or cache; groups by a picture whose one pixel, in five lone symbols, is group 65535.
        String bits = "0".repeat(32) + "00" + "1000" + "0" + "10111111111".repeat(2) + "1000".repeat(3 + 5 * 65_536);
        byte[] stream = new byte[bits.length() / 8 + 1];
        for (int i = 0; i < bits.length(); i++) {
            stream[i / 8] |= (byte) ((bits.charAt(i) - '0') << (i % 8));
        }
        byte[] file = ByteBuffer.allocate(21 + stream.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(Bytes.of("RIFF"))
                .putInt(13 + stream.length)
                .put(Bytes.of("WEBPVP8L"))
                .putInt(1 + stream.length)
                .put((byte) '/')
                .put(stream)
                .array();
        assertThatThrownBy(() -> Codecs.decode(file, ReadOptions.DEFAULTS)).hasMessageContaining("prefix codes");
        check(file, ReadOptions.DEFAULTS, "many groups");
    }

    /** The JDK draws a JPEG again for each scan, through a copy of each row that it drops at once. */
    private static long redrawnRows(byte[] file, Header header) {
        long scans = IntStream.range(0, file.length)
                .filter(at -> Bytes.match(file, at, "\377\332"))
                .count();
        return header.format() == Format.JPEG ? (scans - 1) * header.shape().size() : 0;
    }

    /** Loading classes allocates too, so only a second excess counts. */
    private static void check(byte[] file, ReadOptions options, String what) {
        if (excess(file, options, what) > 0) {
            assertThat(excess(file, options, what))
                    .as("bytes beyond the estimate: %s", what)
                    .isNotPositive();
        }
    }

    /** Reads and answers a file, and returns by how much a step allocated more than it may. */
    private static long excess(byte[] file, ReadOptions options, String what) {
        long limit = Allocation.soFar() + OPENING_BYTES;
        try {
            limit += (Signatures.formatOf(file).isTable() ? TABLE_FACTOR : OPENING_FACTOR) * file.length;
            Decoder decoder = Codecs.open(file, options);
            Cost cost = decoder.header().cost();
            if (Allocation.soFar() > limit || cost.bytes() > ADMITTED_BYTES || cost.seconds() > 1) {
                return Allocation.soFar() - limit;
            }
            assertThat(cost.bytes()).as(what).isPositive();
            limit = redrawnRows(file, decoder.header()) + cost.bytes() + Allocation.soFar();
            Media media = decoder.decode(Execution.serial());
            long excess = Allocation.soFar() - limit;
            assertThat(media.shape()).as(what).isEqualTo(decoder.header().shape());
            assertThat(Conversion.largest(media.samples())).as(what).isFinite();
            assertThat(IndependentReadersTest.answer(media)).as(what).isNotEmpty();
            return excess;
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage()).as(what).hasSizeBetween(10, 1000);
            return Allocation.soFar() - limit;
        } catch (RuntimeException | OutOfMemoryError leak) {
            throw new AssertionError(what, leak);
        }
    }
}
