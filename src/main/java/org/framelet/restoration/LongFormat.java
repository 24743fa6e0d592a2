package org.framelet.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.restoration.model.Degradation;
import org.framelet.restoration.model.Mask;

/** A table that holds several series in the same columns. Each is taken out, restored on its own and put back. */
final class LongFormat {
    private final Samples data;
    private final Degradation known;
    private final List<int[]> rows;

    LongFormat(Samples data, Degradation known, int[] series) {
        this.data = data;
        this.known = known;
        int[] counts = new int[Arrays.stream(series).max().orElseThrow() + 1];
        Arrays.stream(series).forEach(one -> counts[one]++);
        this.rows = Arrays.stream(counts).mapToObj(int[]::new).toList();
        for (int row = series.length - 1; row >= 0; row--) {
            rows.get(series[row])[--counts[series[row]]] = row;
        }
    }

    int count() {
        return rows.size();
    }

    Samples samples(int series) {
        int[] own = rows.get(series);
        Samples part = Samples.zeros(Shape.signal(own.length, data.shape().channels()), data.precision());
        for (int channel = 0; channel < data.shape().channels(); channel++) {
            for (int i = 0; i < own.length; i++) {
                part.set(channel, i, data.get(channel, own[i]));
            }
        }
        return part;
    }

    /** A column that a series never fills is no part of it, and stays empty. */
    Degradation degradation(int series) {
        int[] own = rows.get(series);
        Shape shape = Shape.signal(own.length, data.shape().channels());
        List<BitSet> lost = new ArrayList<>();
        List<BitSet> unused = new ArrayList<>();
        for (int channel = 0; channel < shape.channels(); channel++) {
            BitSet marks = new BitSet();
            for (int i = 0; i < own.length; i++) {
                marks.set(i, known.mask().isMissing(channel, own[i]));
            }
            lost.add(marks);
            unused.add(marks.cardinality() == own.length ? marks : new BitSet());
        }
        Mask none = Mask.none(shape);
        return new Degradation(
                        known.blur(),
                        none.plus(shape, lost, false),
                        known.boundary(),
                        none.plus(shape, unused, false),
                        null)
                .withTiming(known.timing().of(own));
    }

    /** Writes a series' result to its rows. */
    void putBack(int series, Samples part, Samples result) {
        int[] own = rows.get(series);
        for (int channel = 0; channel < data.shape().channels(); channel++) {
            for (int i = 0; i < own.length; i++) {
                result.set(channel, own[i], part.get(channel, i));
            }
        }
    }

    /** One inspection for all the series. */
    Inspection join(List<Inspection> parts) {
        List<BitSet> damaged =
                Stream.generate(BitSet::new).limit(data.shape().channels()).toList();
        for (int series = 0; series < parts.size(); series++) {
            int[] own = rows.get(series);
            for (int channel = 0; channel < damaged.size(); channel++) {
                parts.get(series).damaged().of(channel).stream()
                        .map(i -> own[i])
                        .forEach(damaged.get(channel)::set);
            }
        }
        return new Inspection(
                parts.stream().flatMap(part -> part.findings().stream()).toList(),
                Stream.concat(
                                Stream.of("took each of " + count() + " series on its own"),
                                parts.stream().flatMap(part -> part.steps().stream()))
                        .toList(),
                known.mask().plus(data.shape(), damaged, false),
                parts.stream().flatMap(part -> part.warnings().stream()).toList());
    }
}
