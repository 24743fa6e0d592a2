package org.framelet.codec.webp;

import java.util.Arrays;

/** One plane of a VP8 frame inside the border that prediction assumes, and the prediction of its blocks. */
final class Vp8Plane {
    static final int AVERAGE = 0;
    static final int GRADIENT = 1;
    static final int VERTICAL = 2;
    static final int HORIZONTAL = 3;
    private static final int DOWN_LEFT = 4;
    private static final int DOWN_RIGHT = 5;
    private static final int VERTICAL_RIGHT = 6;
    private static final int VERTICAL_LEFT = 7;
    private static final int HORIZONTAL_DOWN = 8;

    final int stride;
    /** The side of a macroblock. */
    final int side;

    private final int width;
    private final byte[] pixels;
    /** Around a block: up its left side (0 to 3), the corner (4), then along its top and beyond (5 to 12). */
    private final int[] edge = new int[13];

    Vp8Plane(int across, int down, int side) {
        this.side = side;
        width = across * side;
        stride = width + 1;
        pixels = new byte[stride * (down * side + 1)];
        Arrays.fill(pixels, (byte) 129);
        Arrays.fill(pixels, 0, stride, (byte) 127);
    }

    int index(int x, int y) {
        return (y + 1) * stride + x + 1;
    }

    int get(int index) {
        return pixels[index] & 0xFF;
    }

    void set(int index, int value) {
        pixels[index] = (byte) clip(value);
    }

    static int clip(int value) {
        return Math.max(0, Math.min(255, value));
    }

    void predictWhole(int mode, int column, int row) {
        int corner = index(column * side, row * side);
        int sum = 0;
        for (int i = 0; i < side; i++) {
            sum += (row > 0 ? get(corner - stride + i) : 0) + (column > 0 ? get(corner + i * stride - 1) : 0);
        }
        int count = (row > 0 ? side : 0) + (column > 0 ? side : 0);
        int average = count == 0 ? 128 : (sum + count / 2) / count;
        for (int y = 0; y < side; y++) {
            int left = get(corner + y * stride - 1);
            for (int x = 0; x < side; x++) {
                int above = get(corner - stride + x);
                set(
                        corner + y * stride + x,
                        switch (mode) {
                            case AVERAGE -> average;
                            case VERTICAL -> above;
                            case HORIZONTAL -> left;
                            default -> left + above - get(corner - stride - 1);
                        });
            }
        }
    }

    /** Predicts the block of 4 by 4 whose first pixel is {@code (left, top)}. */
    void predictBlock(int mode, int left, int top) {
        int corner = index(left, top);
        // What lies right of a macroblock is not decoded yet, so the row above the macroblock stands in.
        int beyondRow = (left % side == side - 4 ? top - top % side : top) - 1;
        edge[4] = get(corner - stride - 1);
        for (int i = 0; i < 4; i++) {
            edge[3 - i] = get(corner + i * stride - 1);
            edge[5 + i] = get(corner - stride + i);
            edge[9 + i] = get(index(Math.min(left + 4 + i, width - 1), beyondRow));
        }
        for (int i = 0; i < 16; i++) {
            set(corner + i / 4 * stride + i % 4, predict(mode, i % 4, i / 4));
        }
    }

    private int predict(int mode, int x, int y) {
        return switch (mode) {
            case AVERAGE -> (edge[0] + edge[1] + edge[2] + edge[3] + edge[5] + edge[6] + edge[7] + edge[8] + 4) >> 3;
            case GRADIENT -> edge[3 - y] + edge[5 + x] - edge[4];
            case VERTICAL -> around(5 + x);
            case HORIZONTAL -> around(3 - y);
            case DOWN_LEFT -> around(6 + x + y);
            case DOWN_RIGHT -> around(4 + x - y);
            case VERTICAL_RIGHT ->
                2 * x - y < -1 ? around(5 - y) : y % 2 == 0 ? after(4 + x - y / 2) : around(4 + x - y / 2);
            case VERTICAL_LEFT ->
                x == 3 && y >= 2 ? around(8 + y) : y % 2 == 0 ? after(5 + x + y / 2) : around(6 + x + y / 2);
            case HORIZONTAL_DOWN ->
                2 * y - x < -1 ? around(3 + x) : x % 2 == 0 ? after(3 - y + x / 2) : around(4 - y + x / 2);
            default -> x + 2 * y > 5 ? edge[0] : x % 2 == 0 ? after(2 - y - x / 2) : around(2 - y - x / 2);
        };
    }

    private int around(int i) {
        return (edge[Math.max(0, i - 1)] + 2 * edge[i] + edge[Math.min(12, i + 1)] + 2) >> 2;
    }

    private int after(int i) {
        return (edge[i] + edge[i + 1] + 1) >> 1;
    }
}
