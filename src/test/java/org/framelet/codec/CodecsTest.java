package org.framelet.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.media.UnwritableException;
import org.framelet.codec.media.WriteOptions;
import org.framelet.codec.npy.NpyArray;
import org.framelet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes of format and depth, and what is said when something cannot be read or written. */
class CodecsTest {
    private static final Shape ROW = Shape.image(1, 3, 1);

    @ParameterizedTest
    @EnumSource(names = {"PNG", "TIFF", "NPY"})
    void aPictureSurvivesBeingWrittenAndRead(Format format) {
        Samples picture = Samples.zeros(Shape.image(150, 171, 3), Samples.Precision.SINGLE);
        Random random = new Random(1);
        for (int channel = 0; channel < 3; channel++) {
            picture.setPlane(
                    channel, random.ints(150 * 171, 0, 256).asDoubleStream().toArray());
        }
        Media read = convert(Media.ofBytes(picture), format, null);
        assertThat(read.shape()).isEqualTo(picture.shape());
        assertThat(read.samples().precision()).isEqualTo(Samples.Precision.SINGLE);
        for (int channel = 0; channel < 3; channel++) {
            assertThat(read.samples().plane(channel)).isEqualTo(picture.plane(channel));
        }
    }

    @Test
    void whiteStaysWhiteBetweenIntegerDepthsAndFloatsKeepTheirUnits() {
        Media bytes = Media.ofBytes(Samples.wrap(ROW, new double[] {-3, 100.25, 255}));
        Media wide = convert(bytes, Format.PNG, Depth.UINT16);
        assertThat(wide.samples().plane(0)).containsExactly(0, 25764, 65535);
        assertThat(convert(wide, Format.TIFF, Depth.UINT8).samples().plane(0)).containsExactly(0, 100, 255);
        assertThat(convert(bytes, Format.NPY, null).samples().plane(0)).containsExactly(-3, 100.25, 255);
        assertThat(convert(bytes, Format.TIFF, Depth.FLOAT32).samples().plane(0))
                .containsExactly(-3, 100.25, 255);
    }

    @Test
    void floatsAreShownInTheRangeThatSuitsThem() {
        assertThat(convert(floats(0, 0.25, 1), Format.PNG, null).samples().plane(0))
                .containsExactly(0, 16384, 65535);
        Media noisy = floats(Double.NaN, 99.6, 300);
        assertThat(convert(noisy, Format.PNG, null).samples().plane(0)).containsExactly(0, 100, 255);
        assertThat(Codecs.encoder(noisy, WriteOptions.of(Format.PNG)).warnings().toString())
                .contains("1 missing", "clipped");
    }

    @Test
    void recordingsAndIntegerArraysShareTheirFullScale() {
        Media array = convert(
                Media.of(Samples.wrap(Shape.signal(3, 1), new double[] {-32768, 16384, 1})), Format.NPY, Depth.INT16);
        Media recording = convert(array, Format.WAV, null);
        assertThat(recording.samples().plane(0)).containsExactly(-1, 0.5, 0x1p-15);
        assertThat(recording.sampleRate()).isEqualTo(44_100);
        assertThat(convert(recording, Format.NPY, Depth.INT16).samples().plane(0))
                .containsExactly(-32768, 16384, 1);
    }

    @Test
    void aCubeIsAStackOfPages() {
        Media cube = Media.of(Samples.zeros(Shape.image(4, 5, 31), Samples.Precision.SINGLE));
        cube.samples().set(30, 7, -1e30f);
        assertThat(convert(cube, Format.TIFF, null).samples().get(30, 7)).isEqualTo((double) -1e30f);
        assertThatThrownBy(() -> convert(cube, Format.PNG, null))
                .isInstanceOf(UnwritableException.class)
                .hasMessageContainingAll("[4, 5, 31]", "TIFF");
        assertThat(Codecs.answerFormat(Media.ofBytes(cube.samples()))).isEqualTo(Format.TIFF);
    }

    @Test
    void whatAFormatCannotHoldIsRefusedOrNamed() {
        Media image = floats(1, 2, 3);
        assertThatThrownBy(() -> convert(image, Format.WAV, null)).isInstanceOf(UnwritableException.class);
        assertThatThrownBy(() -> convert(image, Format.WEBP, null)).isInstanceOf(UnwritableException.class);
        assertThatThrownBy(() -> convert(image, Format.JPEG, Depth.UINT16))
                .hasMessageContainingAll("depth", "uint8", "uint16");
        Media transparent = new Media(image.samples(), image.samples(), image.origin(), List.of());
        assertThat(Codecs.encoder(transparent, WriteOptions.of(Format.JPEG)).warnings())
                .singleElement()
                .asString()
                .contains("transparency");
    }

    @Test
    void aSecondJpegGenerationLosesNothingVisible() throws IOException {
        Media first = Codecs.decode(Files.readAllBytes(Shared.path("formats/jpeg/hopper.jpg")), ReadOptions.DEFAULTS);
        Media second = convert(first, Format.JPEG, null);
        for (int channel = 0; channel < 3; channel++) {
            double[] before = first.samples().plane(channel);
            double[] after = second.samples().plane(channel);
            double error = IntStream.range(0, before.length)
                    .mapToDouble(i -> Math.pow(before[i] - after[i], 2))
                    .average()
                    .orElseThrow();
            assertThat(10 * Math.log10(255 * 255 / error)).isGreaterThan(40);
        }
    }

    @Test
    void aFlatPictureMakesASmallPng() {
        Media blank = Media.ofBytes(Samples.zeros(Shape.image(500, 500, 1), Samples.Precision.SINGLE));
        assertThat(Codecs.encoder(blank, WriteOptions.of(Format.PNG)).toBytes().length)
                .isLessThan(5000);
    }

    @ParameterizedTest
    @CsvSource({
        "animated.png, first frame",
        "animated.gif, first frame",
        "two-views.jpg, first of",
        "piped-frames.pgm, first of",
        "slice.tif, 40 planes"
    })
    void whatIsNotReadIsNamed(String name, String words) throws IOException {
        assertThat(Corpus.read(name).warnings().toString()).contains(words);
    }

    @Test
    void infinityIsRefused() {
        byte[] file = Codecs.encoder(floats(1, Double.NEGATIVE_INFINITY, 3), WriteOptions.of(Format.NPY))
                .toBytes();
        assertThatThrownBy(() -> Codecs.decode(file, ReadOptions.DEFAULTS))
                .hasMessageContainingAll("finite", "-Infinity");
    }

    @Test
    void foreignFilesAreNamed() {
        Map.of(
                        "\0\0\0\30ftypheic",
                        "HEIC",
                        "\0".repeat(128) + "DICM\2\0\0\0UL",
                        "DICOM file; convert its pixels to a TIFF",
                        "v/1\1\2\0\0\0channels",
                        "OpenEXR picture; convert it to a TIFF",
                        "\377\361P\200\1\177\374",
                        "raw AAC recording; convert it to WAV",
                        "ID3\4\0\0\0\0\0\1\0\377\371P\200",
                        "AAC",
                        "```json\n{\"data\": [1, 2, 3, 4]}\n```",
                        "JSON",
                        "%PDF-1.7",
                        "PDF",
                        "PK\3\4",
                        "Excel",
                        "{\"data\": [1]}",
                        "JSON",
                        "\1\2\3\4\5\6",
                        "binary")
                .forEach((start, name) -> assertThatThrownBy(() -> Codecs.open(Bytes.of(start), ReadOptions.DEFAULTS))
                        .isInstanceOf(UnsupportedFileException.class)
                        .hasMessageContaining(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aTextPictureSavedInUnicodeIsNoTable(String charset) {
        assertThatThrownBy(() -> Codecs.open(
                        "\uFEFFP2\n2 2\n9\n1 2\n3 4\n".getBytes(Charset.forName(charset)), ReadOptions.DEFAULTS))
                .hasMessageContaining("save it as ASCII");
    }

    @Test
    void plainArraysHaveAnyRank() throws IOException {
        for (int[] dimensions : new int[][] {{}, {0}, {2, 1, 3, 2}}) {
            double[] values = new Random(3)
                    .doubles(Arrays.stream(dimensions).reduce(1, (a, b) -> a * b))
                    .toArray();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            new NpyArray(dimensions, values).write(Depth.FLOAT64, out);
            NpyArray read = NpyArray.read(out.toByteArray());
            assertThat(read.dimensions()).isEqualTo(dimensions);
            assertThat(read.values()).isEqualTo(values);
        }
    }

    private static Media floats(double... values) {
        return Media.of(Samples.wrap(ROW, values));
    }

    private static Media convert(Media media, Format format, Depth depth) {
        return Codecs.decode(
                Codecs.encoder(media, new WriteOptions(format, depth, null, null))
                        .toBytes(),
                ReadOptions.DEFAULTS);
    }
}
