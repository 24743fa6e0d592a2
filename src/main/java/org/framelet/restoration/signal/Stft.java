package org.framelet.restoration.signal;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.framelet.array.Boundary;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Scratch;
import org.framelet.array.TableCache;
import org.framelet.array.Vectors;
import org.framelet.fft.Fft;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * The short-time Fourier transform of lines of one length, with a sine window and four frames over each sample. It is a
 * tight frame, scaled so that white noise of variance 1 has power 1 in every bin. A frame holds real and imaginary parts
 * in turn, with the highest frequency in place of the first imaginary part. Beyond its ends a line is mirrored. Thread-safe.
 */
public final class Stft {
    public static final int OVERLAP = 4;

    private static final int SAMPLES_PER_TASK = 1 << 15;
    private static final TableCache<Integer, Tables> TABLES = new TableCache<>(tables -> 24L * tables.window.length);

    private final int size;
    private final int hop;
    private final int length;
    private final Tables tables;

    private record Tables(FloatFFT_1D fft, float[] window) {}

    /** The size of a frame is a power of two. */
    public Stft(int size, int length) {
        this.size = size;
        this.hop = size / OVERLAP;
        this.length = length;
        // Loading Fft turns the library's own threads off.
        this.tables = TABLES.get(Fft.smoothAtLeast(size, 1), n -> {
            float[] window = new float[n];
            for (int i = 0; i < n; i++) {
                window[i] = (float) (Math.sin(Math.PI * (i + 0.5) / n) / Math.sqrt(n / 2.0));
            }
            return new Tables(new FloatFFT_1D(n), window);
        });
    }

    /** The power of two nearest to a duration. */
    public static int sizeFor(double rate, double seconds) {
        return 1 << (int) Math.max(4, Math.min(16, Math.round(Math.log(rate * seconds) / Math.log(2))));
    }

    public int size() {
        return size;
    }

    public int hop() {
        return hop;
    }

    public int bins() {
        return size / 2;
    }

    public int frames() {
        return (length - 1) / hop + OVERLAP;
    }

    /** The first sample of a frame; the first few frames start before the line. */
    public int start(int frame) {
        return (frame + 1 - OVERLAP) * hop;
    }

    /** Runs a task on every frame's index, in parallel. */
    public void forEachFrame(Execution execution, IntConsumer task) {
        execution.forRanges(
                frames(),
                Math.max(1, SAMPLES_PER_TASK / size),
                (from, to) -> IntStream.range(from, to).forEach(task));
    }

    public Plane analyze(float[] line, Execution execution) {
        Plane frames = new Plane(frames(), size);
        forEachFrame(execution, frame -> analyze(line, frame, frames.row(frame)));
        return frames;
    }

    public void analyze(float[] line, int frame, float[] out) {
        int start = start(frame);
        if (start >= 0 && start + size <= length) {
            System.arraycopy(line, start, out, 0, size);
        } else {
            for (int i = 0; i < size; i++) {
                out[i] = line[Boundary.SYMMETRIC.source(start + i, length)];
            }
        }
        Vectors.multiply(out, out, tables.window, size);
        tables.fft.realForward(out);
    }

    /** Adds the power of a frame's bins to {@code power}. */
    public void addPower(float[] frame, float[] power) {
        power[0] += frame[0] * frame[0];
        for (int bin = 1; bin < size / 2; bin++) {
            power[bin] += frame[2 * bin] * frame[2 * bin] + frame[2 * bin + 1] * frame[2 * bin + 1];
        }
    }

    /** The mean power of some lines, with a row for each frame. */
    public Plane power(List<float[]> lines, Execution execution) {
        Plane power = new Plane(frames(), bins());
        Scratch<float[]> buffers = new Scratch<>(() -> new float[size]);
        forEachFrame(
                execution,
                frame -> buffers.use(buffer -> {
                    for (float[] line : lines) {
                        analyze(line, frame, buffer);
                        addPower(buffer, power.row(frame));
                    }
                    Vectors.scale(power.row(frame), 1f / lines.size(), power.row(frame), bins());
                }));
        return power;
    }

    /** Multiplies a frame's bins by their gains, and turns it into its windowed samples. */
    public void invert(float[] frame, float[] gains) {
        float highest = frame[1] * gains[size / 2 - 1];
        for (int bin = 0; bin < size / 2; bin++) {
            frame[2 * bin] *= gains[bin];
            frame[2 * bin + 1] *= gains[bin];
        }
        frame[1] = highest;
        tables.fft.realInverse(frame, true);
        Vectors.multiply(frame, frame, tables.window, size);
    }

    /** Adds to a line, times {@code weight}, what inverted frames add up to. */
    public void addFrames(Plane inverted, float weight, float[] line, Execution execution) {
        float scale = weight * hop;
        execution.forRanges(frames() - OVERLAP + 1, Math.max(1, SAMPLES_PER_TASK / hop), (from, to) -> {
            for (int part = from; part < to; part++) {
                float[] a = inverted.row(part);
                float[] b = inverted.row(part + 1);
                float[] c = inverted.row(part + 2);
                float[] d = inverted.row(part + 3);
                for (int i = 0, at = part * hop, n = Math.min(hop, length - at); i < n; i++) {
                    line[at + i] += scale * (a[3 * hop + i] + b[2 * hop + i] + c[hop + i] + d[i]);
                }
            }
        });
    }

    /** What {@link #addFrames} gives one sample. */
    public float sample(Plane inverted, int at) {
        int part = at / hop;
        int i = at - part * hop;
        return hop
                * (inverted.row(part)[3 * hop + i]
                        + inverted.row(part + 1)[2 * hop + i]
                        + inverted.row(part + 2)[hop + i]
                        + inverted.row(part + 3)[i]);
    }
}
