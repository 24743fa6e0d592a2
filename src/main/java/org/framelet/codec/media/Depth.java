package org.framelet.codec.media;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Samples;

/** How a file stores one sample, with bulk conversion to and from doubles. */
public enum Depth {
    BOOL(1, 0, 1),
    UINT8(1, 0, 0xFF),
    INT8(1, Byte.MIN_VALUE, Byte.MAX_VALUE),
    UINT16(2, 0, 0xFFFF),
    INT16(2, Short.MIN_VALUE, Short.MAX_VALUE),
    INT24(3, -0x800000, 0x7FFFFF),
    UINT32(4, 0, 0x1p32 - 1),
    INT32(4, Integer.MIN_VALUE, Integer.MAX_VALUE),
    UINT64(8, 0, 0x1p64),
    INT64(8, -0x1p63, 0x1p63),
    FLOAT16(2, -65504, 65504),
    FLOAT32(4, -Float.MAX_VALUE, Float.MAX_VALUE),
    FLOAT64(8, -Double.MAX_VALUE, Double.MAX_VALUE);

    private final int bytes;
    private final double least;
    private final double most;

    Depth(int bytes, double least, double most) {
        this.bytes = bytes;
        this.least = least;
        this.most = most;
    }

    public int bytes() {
        return bytes;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public boolean isFloat() {
        return this == FLOAT16 || this == FLOAT32 || this == FLOAT64;
    }

    /** The smaller precision that holds every sample of this depth. */
    public Samples.Precision precision() {
        return bytes < 4 || this == FLOAT32 ? Samples.Precision.SINGLE : Samples.Precision.DOUBLE;
    }

    /** The name as NumPy spells it, such as {@code uint8}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Reads {@code count} samples from byte {@code at}, in the buffer's byte order. Infinities are refused. */
    public void read(ByteBuffer in, int at, double[] out, int count) {
        switch (this) {
            case BOOL -> {
                for (int i = 0; i < count; i++) {
                    out[i] = in.get(at + i) == 0 ? 0 : 1;
                }
            }
            case UINT8, INT8 -> {
                int mask = this == UINT8 ? 0xFF : -1;
                for (int i = 0; i < count; i++) {
                    out[i] = in.get(at + i) & mask;
                }
            }
            case UINT16, INT16 -> {
                int mask = this == UINT16 ? 0xFFFF : -1;
                for (int i = 0; i < count; i++) {
                    out[i] = in.getShort(at + 2 * i) & mask;
                }
            }
            case INT24 -> {
                int top = in.order() == ByteOrder.BIG_ENDIAN ? 0 : 2;
                for (int i = 0, p = at; i < count; i++, p += 3) {
                    out[i] = (in.get(p + top) << 16) | ((in.get(p + 1) & 0xFF) << 8) | (in.get(p + 2 - top) & 0xFF);
                }
            }
            case UINT32, INT32 -> {
                long mask = this == UINT32 ? 0xFFFFFFFFL : -1;
                for (int i = 0; i < count; i++) {
                    out[i] = (double) (in.getInt(at + 4 * i) & mask);
                }
            }
            case UINT64, INT64 -> {
                for (int i = 0; i < count; i++) {
                    long value = in.getLong(at + 8 * i);
                    out[i] =
                            value < 0 && this == UINT64 ? 2.0 * (double) ((value >>> 1) | (value & 1)) : (double) value;
                }
            }
            case FLOAT16 -> {
                for (int i = 0; i < count; i++) {
                    out[i] = fromHalf(in.getShort(at + 2 * i));
                }
            }
            case FLOAT32 -> {
                for (int i = 0; i < count; i++) {
                    out[i] = in.getFloat(at + 4 * i);
                }
            }
            case FLOAT64 -> {
                for (int i = 0; i < count; i++) {
                    out[i] = in.getDouble(at + 8 * i);
                }
            }
        }
        for (int i = 0; isFloat() && i < count; i++) {
            if (Double.isInfinite(out[i])) {
                throw new InvalidInputException(
                        "samples must be finite, or NaN where they are missing, but the file holds " + out[i]);
            }
        }
    }

    /** Writes {@code count} samples from byte 0, rounded and clipped to this depth. Integers hold NaN as 0. */
    public void write(double[] in, int count, ByteBuffer out) {
        switch (this) {
            case BOOL, UINT8, INT8 -> {
                for (int i = 0; i < count; i++) {
                    out.put(i, (byte) (int) round(in[i]));
                }
            }
            case UINT16, INT16 -> {
                for (int i = 0; i < count; i++) {
                    out.putShort(2 * i, (short) (int) round(in[i]));
                }
            }
            case INT24 -> {
                int top = out.order() == ByteOrder.BIG_ENDIAN ? 0 : 2;
                for (int i = 0, p = 0; i < count; i++, p += 3) {
                    int value = (int) round(in[i]);
                    out.put(p + top, (byte) (value >> 16))
                            .put(p + 1, (byte) (value >> 8))
                            .put(p + 2 - top, (byte) value);
                }
            }
            case UINT32, INT32 -> {
                for (int i = 0; i < count; i++) {
                    out.putInt(4 * i, (int) (long) round(in[i]));
                }
            }
            case UINT64, INT64 -> {
                for (int i = 0; i < count; i++) {
                    double value = round(in[i]);
                    out.putLong(
                            8 * i,
                            this == UINT64 && value >= 0x1p63
                                    ? (long) (value - 0x1p63) | Long.MIN_VALUE
                                    : (long) value);
                }
            }
            case FLOAT16 -> {
                for (int i = 0; i < count; i++) {
                    out.putShort(2 * i, toHalf(clip(in[i])));
                }
            }
            case FLOAT32 -> {
                for (int i = 0; i < count; i++) {
                    out.putFloat(4 * i, (float) clip(in[i]));
                }
            }
            case FLOAT64 -> {
                for (int i = 0; i < count; i++) {
                    out.putDouble(8 * i, in[i]);
                }
            }
        }
    }

    private double clip(double value) {
        return value < least ? least : value > most ? most : value;
    }

    /** What is read back after writing this value. */
    public double stored(double value) {
        double[] one = {value};
        ByteBuffer buffer = ByteBuffer.allocate(bytes);
        write(one, 1, buffer);
        read(buffer, 0, one, 1);
        return one[0];
    }

    /** The nearest whole number in this depth's range. */
    public double round(double value) {
        return Math.rint(clip(value));
    }

    private static double fromHalf(short bits) {
        int exponent = (bits >> 10) & 31;
        int fraction = bits & 1023;
        double size = switch (exponent) {
            case 0 -> fraction * 0x1p-24;
            case 31 -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
        return bits < 0 ? -size : size;
    }

    private static short toHalf(double value) {
        if (Double.isNaN(value)) {
            return 0x7E00;
        }
        int exponent = Math.max(Math.getExponent(value), -14);
        // The leading one, and any carry from rounding, add themselves to the exponent field.
        int bits = ((exponent + 14) << 10) + (int) Math.rint(Math.scalb(Math.abs(value), 10 - exponent));
        return (short) (value < 0 ? bits | 0x8000 : bits);
    }
}
