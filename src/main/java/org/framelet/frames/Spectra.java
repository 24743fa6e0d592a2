package org.framelet.frames;

import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.framelet.array.Execution;
import org.framelet.array.Shape;
import org.framelet.fft.Spectrum;

/**
 * Hands out the spectra of a tree, and takes them back for its next branch or the next pass. Fresh memory misses every
 * cache, and clearing it took a quarter of a packet transform. Thread-safe.
 */
final class Spectra {

    private final FilterTree tree;
    private final Map<Integer, Deque<Spectrum>> spare = new ConcurrentHashMap<>();

    Spectra(FilterTree tree) {
        this.tree = tree;
    }

    /** All zeros. */
    Spectrum take(int level) {
        Spectrum used = spare(level).pollFirst();
        if (used != null) {
            used.clear();
            return used;
        }
        Shape shape = tree.shape(level);
        int rows = shape.isSignal() ? 1 : shape.rows();
        return new Spectrum(rows, shape.planeSize() / rows, level == 0 || !tree.complex());
    }

    Spectrum[] take(int level, int count) {
        return Stream.generate(() -> take(level)).limit(count).toArray(Spectrum[]::new);
    }

    /** The spectrum of a plane or a band. */
    Spectrum of(int level, double[] real, double[] imag, Execution execution) {
        Spectrum spectrum = take(level);
        spectrum.load(real, imag, execution);
        return spectrum;
    }

    void giveBack(int level, Spectrum... spectra) {
        Arrays.stream(spectra).forEach(spare(level)::addFirst);
    }

    private Deque<Spectrum> spare(int level) {
        return spare.computeIfAbsent(level, absent -> new ConcurrentLinkedDeque<>());
    }
}
