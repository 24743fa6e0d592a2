package org.framelet.frames;

import java.util.List;

/** The register of families. */
public final class Families {
    private static final List<Family> ALL = List.of(
            SplineFamilies.POLYNOMIAL,
            SplineFamilies.DISCRETE,
            SplineFamilies.QUASI,
            SplineFamilies.PSEUDO,
            PacketFrame.FAMILY,
            ButterworthFrame.FAMILY,
            VmrFrame.FAMILY,
            OversampledFrame.FAMILY,
            UndecimatedFrame.FAMILY,
            FirFrame.FAMILY);

    private Families() {}

    public static List<Family> all() {
        return ALL;
    }
}
