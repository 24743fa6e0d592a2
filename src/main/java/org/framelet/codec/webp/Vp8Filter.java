package org.framelet.codec.webp;

/** The loop filter of VP8, which smooths the edges of the blocks of one macroblock. */
record Vp8Filter(Vp8Plane plane, boolean simple, int level, int sharpness) {
    void apply(int column, int row, boolean innerEdges) {
        int corner = plane.index(column * plane.side, row * plane.side);
        int end = innerEdges ? plane.side : 1;
        for (int x = column > 0 ? 0 : 4; x < end; x += 4) {
            edge(corner + x, 1, plane.stride, x == 0);
        }
        for (int y = row > 0 ? 0 : 4; y < end; y += 4) {
            edge(corner + y * plane.stride, plane.stride, 1, y == 0);
        }
    }

    private void edge(int first, int across, int along, boolean outer) {
        int interior = Math.max(1, sharpness == 0 ? level : Math.min(9 - sharpness, level >> (sharpness > 4 ? 2 : 1)));
        int limit = 2 * level + interior + (outer ? 4 : 0);
        int busy = level >= 40 ? 2 : level >= 15 ? 1 : 0;
        for (int i = 0, at = first; i < plane.side; i++, at += along) {
            int step = plane.get(at) - plane.get(at - across);
            int wideStep = plane.get(at - 2 * across) - plane.get(at + across);
            if (2 * Math.abs(step) + Math.abs(wideStep) / 2 > limit
                    || (!simple && roughness(at, across, 3) > interior)) {
                continue;
            }
            int change = signed(3 * step + signed(wideStep));
            if (simple || roughness(at, across, 1) > busy) {
                move(at, across, 0, signed(change + 3) >> 3, signed(change + 4) >> 3);
            } else if (outer) {
                for (int depth = 0; depth < 3; depth++) {
                    int share = ((27 - 9 * depth) * change + 63) >> 7;
                    move(at, across, depth, share, share);
                }
            } else {
                int near = signed(3 * step + 4) >> 3;
                move(at, across, 0, signed(3 * step + 3) >> 3, near);
                move(at, across, 1, (near + 1) >> 1, (near + 1) >> 1);
            }
        }
    }

    /** The largest difference between neighbours on either side of an edge, to {@code depth} pixels from it. */
    private int roughness(int at, int across, int depth) {
        int largest = 0;
        for (int i = 0; i < depth; i++) {
            largest = Math.max(largest, Math.abs(plane.get(at + i * across) - plane.get(at + (i + 1) * across)));
            largest = Math.max(largest, Math.abs(plane.get(at - (i + 1) * across) - plane.get(at - (i + 2) * across)));
        }
        return largest;
    }

    private void move(int at, int across, int depth, int raiseBefore, int lowerAfter) {
        int before = at - (depth + 1) * across;
        int after = at + depth * across;
        plane.set(before, plane.get(before) + raiseBefore);
        plane.set(after, plane.get(after) - lowerAfter);
    }

    private static int signed(int value) {
        return Math.max(-128, Math.min(127, value));
    }
}
