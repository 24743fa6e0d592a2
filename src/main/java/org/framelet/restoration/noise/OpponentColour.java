package org.framelet.restoration.noise;

/**
 * The orthonormal opponent colour space, in place: luminance (R + G + B)/sqrt 3, then (R - B)/sqrt 2 and (R - 2G +
 * B)/sqrt 6. It gathers a picture's detail in the first channel and leaves white noise as it is.
 */
public final class OpponentColour {
    public static final int CHANNELS = 3;

    private static final float BY_ROOT_2 = (float) Math.sqrt(1 / 2.0);
    private static final float BY_ROOT_3 = (float) Math.sqrt(1 / 3.0);
    private static final float BY_ROOT_6 = (float) Math.sqrt(1 / 6.0);

    private OpponentColour() {}

    /** What red, green and blue contribute to one opponent channel. */
    static float[] weights(int channel) {
        float[][] identity = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        fromRgb(identity[0], identity[1], identity[2], CHANNELS);
        return identity[channel];
    }

    public static void fromRgb(float[] first, float[] second, float[] third, int n) {
        for (int i = 0; i < n; i++) {
            float red = first[i];
            float green = second[i];
            float blue = third[i];
            first[i] = BY_ROOT_3 * (red + blue + green);
            second[i] = BY_ROOT_2 * (red - blue);
            third[i] = BY_ROOT_6 * (red + blue - 2 * green);
        }
    }

    public static void toRgb(float[] first, float[] second, float[] third, int n) {
        for (int i = 0; i < n; i++) {
            float gray = BY_ROOT_3 * first[i];
            float warm = BY_ROOT_2 * second[i];
            float magenta = BY_ROOT_6 * third[i];
            first[i] = gray + magenta + warm;
            second[i] = gray - 2 * magenta;
            third[i] = gray + magenta - warm;
        }
    }
}
