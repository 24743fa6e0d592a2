package org.framelet.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.framelet.array.Axes;
import org.framelet.array.Samples;
import org.framelet.codec.media.Depth;
import org.framelet.codec.npy.NpyArray;
import org.framelet.testing.Call;
import org.framelet.testing.Client;
import org.framelet.testing.LocalService;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;
import org.framelet.testing.Volumes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AxesTest {
    private final Client client = LocalService.client();

    /** An NPY file whose values count up in row-major order. */
    private static byte[] counting(int... dimensions) throws IOException {
        return npy(
                dimensions,
                IntStream.range(0, Arrays.stream(dimensions).reduce(1, (a, b) -> a * b))
                        .asDoubleStream()
                        .toArray());
    }

    private static byte[] npy(int[] dimensions, double[] values) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new NpyArray(dimensions, values).write(Depth.FLOAT32, out);
        return out.toByteArray();
    }

    private Call post(String route, byte[] data, String axes) {
        return client.post("/v1/" + route).file("data", data).field("axes", axes);
    }

    private static double[] values(Call call) {
        return NpyArray.read(call.send().ok().body()).values();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cn", "xy", "cyx", "yzx", "zyxc", "tzcyx", "xcytz"})
    void anArrayComesBackInItsOwnOrder(String axes) throws IOException {
        byte[] file = counting(Arrays.copyOf(new int[] {2, 3, 4, 5, 6}, axes.length()));
        assertThat(post("degrade", file, axes).send().ok().body()).isEqualTo(file);
        assertThat(post("restore", file, axes)
                        .field("noiseSigma", "0")
                        .send()
                        .ok()
                        .body())
                .isEqualTo(file);
        byte[] json =
                post("degrade", file, axes).field("format", "json").send().ok().body();
        assertThat(post("degrade", json, axes)
                        .field("format", "npy")
                        .field("depth", "float32")
                        .send()
                        .ok()
                        .body())
                .isEqualTo(file);
        assertThat(post("compare", file, axes)
                        .file("reference", json)
                        .send()
                        .ok()
                        .json()
                        .get("identical")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void channelsFirstAreColoursWhenNamedAndWarnedOfWhenNot() {
        Samples picture = Volumes.noisy(Volumes.of("yxc", Volumes.materials(40, 12), 32, 40, 3), 10);
        byte[] first = Scenes.npy(picture.as(Axes.of("cyx", 3, 32, 40).shape()));
        Samples usual = Scenes.read(client.post("/v1/restore")
                        .file("data", Scenes.npy(picture))
                        .send()
                        .ok())
                .samples();
        Reply named = post("restore", first, "cyx").send().ok();
        assertThat(named.body())
                .isEqualTo(Scenes.npy(usual.as(Axes.of("cyx", 3, 32, 40).shape())));
        assertThat(named.report().get("warnings")).isEmpty();
        assertThat(client.post("/v1/inspect")
                        .file("data", first)
                        .send()
                        .ok()
                        .report()
                        .get("warnings")
                        .toString())
                .contains("axes=cyx");
    }

    @Test
    void stereoAsTwoRowsIsWarnedOf() throws IOException {
        assertThat(client.post("/v1/inspect")
                        .file("data", counting(2, 500))
                        .send()
                        .ok()
                        .report()
                        .get("warnings")
                        .toString())
                .contains("axes=cn");
    }

    @Test
    void aKernelOfThreeAxesIsConvolvedAboutItsCentre() throws IOException {
        double[] point = new double[5 * 6 * 7];
        point[(2 * 6 + 3) * 7 + 3] = 276;
        byte[] kernel = counting(2, 3, 4);
        double[] blurred =
                values(post("degrade", npy(new int[] {5, 6, 7}, point), "zyx").file("kernel", kernel));
        for (int i = 0; i < 24; i++) {
            assertThat(blurred[((1 + i / 12) * 6 + 2 + i / 4 % 3) * 7 + 1 + i % 4])
                    .isCloseTo(i, within(1e-4));
        }
    }

    @Test
    void aGaussianWithAWidthForEachAxisIsAppliedAndUndone() {
        Samples truth = Volumes.of("zyx", Volumes.balls(1, 32, 14, 1), 14, 32, 32);
        String options = "{'blur':{'type':'gaussian','sigma':[1.5,0.8,0]},'axes':'zyx'}";
        byte[] blurred = client.post("/v1/degrade")
                .file("data", Scenes.npy(truth))
                .options(options)
                .send()
                .ok()
                .body();
        Call restore = client.post("/v1/restore").file("data", blurred).options(options);
        byte[] restored = restore.send().ok().body();
        assertThat(psnr(restored, truth)).isGreaterThan(psnr(blurred, truth) + 6);
        assertThat(NpyArray.read(restore.field("output", "kernel").send().ok().body())
                        .dimensions())
                .containsExactly(11, 7, 1);
    }

    private double psnr(byte[] data, Samples truth) {
        return post("compare", data, "zyx")
                .file("reference", Scenes.npy(truth))
                .send()
                .ok()
                .json()
                .get("psnr")
                .asDouble();
    }

    @Test
    void aMaskIsRepeatedAlongTheAxesThatItLacks() throws IOException {
        double[] marks = new double[3 * 4 * 5];
        marks[27] = 1;
        double[] damaged = values(post("restore", counting(3, 2, 4, 5), "zcyx")
                .file("mask", npy(new int[] {3, 4, 5}, marks))
                .field("output", "mask"));
        assertThat(IntStream.range(0, damaged.length).filter(i -> damaged[i] != 0))
                .containsExactly(47, 67);
    }

    @Test
    void eachSliceLosesItsOwnSamples() throws IOException {
        Call loss = post("degrade", counting(2, 8, 8), "zyx").field("missingFraction", "0.5");
        double[] data = values(loss);
        double[] mask = values(loss.field("output", "mask"));
        assertThat(mask)
                .isEqualTo(Arrays.stream(data)
                        .map(value -> Double.isNaN(value) ? 1 : 0)
                        .toArray());
        assertThat(Arrays.copyOf(mask, 64)).isNotEqualTo(Arrays.copyOfRange(mask, 64, 128));
    }

    @Test
    void whatDoesNotFitIsRefusedByName() throws IOException {
        byte[] volume = counting(4, 8, 8);
        for (String axes : List.of("zzx", "abc", "zy", "nyx", "yx", "tzyx", "n")) {
            post("restore", volume, axes).outsideContract().send().isProblem(400, "axes", axes);
        }
        client.post("/v1/restore").file("data", counting(2, 2, 4, 4)).send().isProblem(400, "axes", "zcyx");
        post("restore", Scenes.png(Scenes.scene(8, 8, 3, 0)), "cyx").send().isProblem(400, "axes", "yxc");
        post("restore", volume, "zyx").field("kind", "signal").send().isProblem(400, "axes", "kind");
        post("restore", volume, "zyx").file("mask", counting(3, 8, 8)).send().isProblem(400, "mask");
        post("restore", volume, "zyx").file("kernel", counting(5, 3, 3)).send().isProblem(400, "kernel", "slices");
        post("restore", volume, "zyx")
                .file("kernel", counting(3, 3, 3))
                .field("method", "sbi")
                .send()
                .isProblem(400, "method");
        post("degrade", volume, "tyx")
                .options("{'blur':{'type':'gaussian','sigma':[1,1,1]}}")
                .send()
                .isProblem(400, "blur.sigma");
        post("analyze", volume, "zyx").outsideContract().send().isProblem(400);
    }
}
