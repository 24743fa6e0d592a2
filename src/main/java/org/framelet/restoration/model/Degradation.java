package org.framelet.restoration.model;

import org.framelet.array.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * What is known of how the data f came from the scene u: {@code f = P (K u + noise)}, where K is the blur, which sees the
 * scene beyond the edges as the boundary says, and P drops the masked samples.
 *
 * @param excluded samples that show nothing, such as those under full transparency: they are never read, and are kept
 * @param quantisation that of a JPEG file
 * @param kernelError by how many pixels, about, the kernel misplaces light
 */
public record Degradation(
        @Nullable Kernel blur,
        Mask mask,
        Boundary boundary,
        Mask excluded,
        @Nullable Quantisation quantisation,
        Timing timing,
        double kernelError) {
    /** Up to this share, and so many gaps a second, a recording's gaps are far enough apart to be filled one by one. */
    private static final double MOST_LOST = 0.3;

    private static final double MOST_GAPS = 100;

    public Degradation(@Nullable Kernel blur, Mask mask, Boundary boundary) {
        this(blur, mask, boundary, Mask.none(mask.shape()), null);
    }

    public Degradation(
            @Nullable Kernel blur, Mask mask, Boundary boundary, Mask excluded, @Nullable Quantisation quantisation) {
        this(blur, mask, boundary, excluded, quantisation, Timing.NONE, 0);
    }

    public Degradation withBlur(@Nullable Kernel kernel) {
        return new Degradation(kernel, mask, boundary, excluded, quantisation, timing, kernelError);
    }

    public Degradation withInexactBlur(Kernel kernel, double error) {
        return new Degradation(kernel, mask, boundary, excluded, quantisation, timing, error);
    }

    public Degradation withMasks(Mask lost, Mask unread) {
        return new Degradation(blur, lost, boundary, unread, quantisation, timing, kernelError);
    }

    public Degradation withTiming(Timing other) {
        return new Degradation(blur, mask, boundary, excluded, quantisation, other, kernelError);
    }

    /** Whether this is a recording with no blur, and with long stretches between its gaps. */
    public boolean isPlainSound() {
        Double rate = timing.rate();
        return timing.sound()
                && rate != null
                && blur == null
                && mask.fraction() < MOST_LOST
                && mask.runs() <= 10 + MOST_GAPS * (double) mask.shape().size() / rate;
    }
}
