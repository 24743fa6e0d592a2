package org.framelet.restoration.model;

import org.framelet.array.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * How the data f came from the scene u: {@code f = P (K u + noise)}, where K is the blur, which sees the scene beyond
 * the edges as the boundary says, and P drops the masked samples.
 */
public record Degradation(@Nullable Kernel blur, Mask mask, Boundary boundary) {}
