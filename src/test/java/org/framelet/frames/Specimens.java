package org.framelet.frames;

import java.util.ArrayList;
import java.util.List;
import org.framelet.array.Shape;

/** Frames of every family and variant, at ordinary orders and at their limits. */
public final class Specimens {
    private Specimens() {}

    public static List<FrameSpec> all() {
        List<FrameSpec> frames = new ArrayList<>(Presets.all().values());
        for (SplineFrame.Factorization factorization : SplineFrame.Factorization.values()) {
            for (Spline spline :
                    List.of(Spline.polynomial(32), Spline.discrete(64), Spline.quasi(true), Spline.pseudo(32, 31))) {
                frames.add(SplineFrame.of(spline, factorization));
            }
        }
        frames.add(SplineFrame.tight(Spline.pseudo(32, 0)));
        frames.add(SplineFrame.of(Spline.pseudo(9, 4), SplineFrame.Factorization.SYMMETRIC));
        for (PacketFrame.Variant variant : PacketFrame.Variant.values()) {
            frames.add(new PacketFrame(6, variant, PacketFrame.Basis.LEVEL));
            frames.add(new PacketFrame(3, variant, PacketFrame.Basis.WAVELET));
            frames.add(new PacketFrame(64, variant, PacketFrame.Basis.BEST));
        }
        return frames;
    }

    public static boolean suits(FrameSpec frame, Shape.Kind kind) {
        PacketFrame.Variant other =
                kind == Shape.Kind.SIGNAL ? PacketFrame.Variant.DIRECTIONAL : PacketFrame.Variant.ANALYTIC;
        return !(frame instanceof PacketFrame packets && packets.variant() == other);
    }
}
