package org.framelet.codec.imageio;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.framelet.codec.picture.JpegTables;
import org.jspecify.annotations.Nullable;

/** Gathers the quantisation tables of a JPEG file, and which component uses which (ITU-T T.81, B.2.2 and B.2.4.1). */
final class JpegQuantisers {
    private static final int SIDE = JpegTables.SIDE;

    /** The row-major index of each entry of a stored table, which runs along the diagonals in alternate directions. */
    private static final int[] ZIGZAG = IntStream.range(0, SIDE * SIDE)
            .boxed()
            .sorted(Comparator.<Integer>comparingInt(i -> i / SIDE + i % SIDE)
                    .thenComparingInt(i -> (i / SIDE + i % SIDE) % 2 == 0 ? i % SIDE : i / SIDE))
            .mapToInt(Integer::intValue)
            .toArray();

    private final Map<Integer, int[]> tables = new HashMap<>();
    private final List<Component> components = new ArrayList<>();
    private boolean rgb;

    private record Component(int across, int down, int table) {}

    /** Reads the body of a DQT segment. Judging a broken one is left to the decoder. */
    void define(ByteBuffer in, int from, int to) {
        for (int at = from; at < to; ) {
            int bytes = (in.get(at) & 0xF0) == 0 ? 1 : 2;
            int[] table = new int[ZIGZAG.length];
            int id = in.get(at++) & 0x0F;
            for (int i = 0; i < table.length && at + bytes <= to; i++, at += bytes) {
                table[ZIGZAG[i]] = bytes == 1 ? in.get(at) & 0xFF : in.getChar(at);
            }
            tables.put(id, table);
        }
    }

    /** Reads the components of a frame header. */
    void assign(ByteBuffer in, int from, int to) {
        for (int at = from; at + 3 <= to; at += 3) {
            components.add(new Component((in.get(at + 1) >> 4) & 0x0F, in.get(at + 1) & 0x0F, in.get(at + 2)));
            rgb |= in.get(at) == 'R';
        }
    }

    /** Notes that three components are red, green and blue. */
    void markRgb() {
        rgb = true;
    }

    /** The tables as stored, or null unless the picture is gray, or YCbCr with both colours sampled alike. */
    @Nullable
    JpegTables tables() {
        List<int[]> steps = components.stream()
                .map(component -> tables.getOrDefault(component.table, new int[1]))
                .toList();
        if (steps.stream().flatMapToInt(Arrays::stream).anyMatch(step -> step == 0)) {
            return null;
        }
        if (components.size() != 3) {
            return components.size() == 1 ? new JpegTables(steps, 1, 1, 0, 0) : null;
        }
        Component luma = components.get(0);
        Component blue = components.get(1);
        Component red = components.get(2);
        boolean regular = blue.across == red.across
                && blue.down == red.down
                && blue.across * blue.down * luma.across * luma.down > 0
                && luma.across % blue.across == 0
                && luma.down % blue.down == 0;
        return regular && !rgb ? new JpegTables(steps, luma.down / blue.down, luma.across / blue.across, 0, 0) : null;
    }
}
