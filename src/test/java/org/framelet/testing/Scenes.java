package org.framelet.testing;

import java.util.Random;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.Codecs;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.media.WriteOptions;

/** Small pictures to send to the service, and the reading of those that come back. */
public final class Scenes {
    private Scenes() {}

    /** Waves with a step across them, in whole numbers well inside 0 to 255, plus seeded noise. */
    public static Samples scene(int rows, int columns, int channels, double sigma) {
        Samples scene = Samples.zeros(Shape.image(rows, columns, channels), Samples.Precision.SINGLE);
        Random noise = new Random(1);
        for (int channel = 0; channel < channels; channel++) {
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    double clean =
                            110 + 40 * Math.sin(row / 5.0 + channel) * Math.cos(column / 7.0) + (row > column ? 40 : 0);
                    scene.set(channel, row * columns + column, Math.rint(clean + sigma * noise.nextGaussian()));
                }
            }
        }
        return scene;
    }

    public static byte[] png(Samples samples) {
        return Codecs.encoder(Media.ofBytes(samples), WriteOptions.of(Format.PNG))
                .toBytes();
    }

    public static byte[] npy(Samples samples) {
        return Codecs.encoder(Media.of(samples), WriteOptions.of(Format.NPY)).toBytes();
    }

    public static Media read(Reply reply) {
        return read(reply.ok().body());
    }

    public static Media read(byte[] file) {
        return Codecs.decode(file, ReadOptions.DEFAULTS);
    }
}
