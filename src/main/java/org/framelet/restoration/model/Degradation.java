package org.framelet.restoration.model;

import org.framelet.array.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * What is known of how the data f came from the scene u: {@code f = P (K u + noise)}, where K is the blur, which sees the
 * scene beyond the edges as the boundary says, and P drops the masked samples.
 *
 * @param excluded samples that show nothing, such as those under full transparency: they are never read, and are kept
 * @param quantisation that of a JPEG file
 */
public record Degradation(
        @Nullable Kernel blur,
        Mask mask,
        Boundary boundary,
        Mask excluded,
        @Nullable Quantisation quantisation) {
    public Degradation(@Nullable Kernel blur, Mask mask, Boundary boundary) {
        this(blur, mask, boundary, Mask.none(mask.shape()), null);
    }
}
