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

    /** Enough for vectorised loops to outweigh their scalar ends, and few enough for the cache. */
    private static final int MOST_PAIRS = 256;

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
        int pairs = evenShare((frames() + 1) / 2);
        Scratch<FrameBatch> batches = new Scratch<>(() -> new FrameBatch(this, tables.window, length, pairs));
        execution.forRanges(
                (frames() + 1) / 2, pairs, (from, to) -> batches.use(batch -> batch.power(lines, from, power)));
        return power;
    }

    /** Adds to each sum, times {@code weight}, its line with every cell multiplied by its gain. */
    public void filter(List<float[]> lines, Plane gains, float weight, List<float[]> sums, Execution execution) {
        // The line begins in the middle of block 1.
        int all = (length + hop - 1) / (2 * hop) + 1;
        int blocks = evenShare(all);
        Scratch<FrameBatch> batches =
                new Scratch<>(() -> new FrameBatch(this, tables.window, length, blocks + FrameBatch.REACH));
        execution.forRanges(
                all,
                blocks,
                (from, to) ->
                        batches.use(batch -> batch.filter(lines, from + 1 - FrameBatch.REACH, gains, weight, sums)));
    }

    /** The size of equal batches that cover so many pairs of frames. */
    private static int evenShare(int pairs) {
        int batches = (pairs - 1) / MOST_PAIRS + 1;
        return (pairs - 1) / batches + 1;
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

    /** What inverted frames add up to at one sample. */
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
