package org.framelet.codec;

import java.util.BitSet;
import java.util.List;
import org.framelet.array.Shape;

/**
 * The samples that a mask marks as missing.
 *
 * @param shape the mask's own; one channel stands for all channels of the data
 * @param planes for each channel, the marked indices {@code row * columns + column}
 */
public record Marks(Shape shape, List<BitSet> planes, List<String> warnings) {}
