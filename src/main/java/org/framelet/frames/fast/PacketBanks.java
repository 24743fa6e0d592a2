package org.framelet.frames.fast;

import java.util.function.IntFunction;
import org.framelet.array.Execution;
import org.framelet.array.Shape;
import org.framelet.array.TableCache;
import org.framelet.frames.PacketFrame;
import org.framelet.frames.PacketFrame.Basis;
import org.framelet.frames.PacketFrame.Variant;
import org.framelet.frames.Response;
import org.framelet.frames.SeparableBank.Channel;

/** Single levels of complex packets, for denoisers that need to know which bands are neighbours. Their many faint side lobes are dropped, which saves work but lets them reconstruct only to a few percent. Cached. */
public final class PacketBanks {
    private static final double NEGLIGIBLE = 1e-2;

    private static final TableCache<Key, PlaneBank> DIRECTIONAL = new TableCache<>(PlaneBank::bytes);
    private static final TableCache<Key, AxisBank> ANALYTIC = new TableCache<>(AxisBank::bytes);

    private record Key(int order, int level, int height, int width) {}

    private PacketBanks() {}

    /** The bands of both trees in frequency order, the tree ++ on the left of the mosaic and +- on the right. */
    public static PlaneBank directional(int order, int level, int height, int width) {
        return DIRECTIONAL.get(
                new Key(order, level, height, width),
                key -> new PlaneBank(
                        new PacketFrame(order, Variant.DIRECTIONAL, Basis.LEVEL)
                                .plan(Shape.image(height, width, 1), level, Execution.serial())
                                .banks()
                                .orElseThrow()
                                .get(0),
                        NEGLIGIBLE));
    }

    /**
     * The quasi-analytic packets in frequency order, on half spectra. Synthesis gives twice what was analysed.
     */
    public static AxisBank analytic(int order, int level, int length) {
        return ANALYTIC.get(new Key(order, level, length, 1), key -> {
            IntFunction<Response> responses =
                    new PacketFrame(order, Variant.ANALYTIC, Basis.LEVEL).responses(level, length);
            IntFunction<Channel> channels = band -> {
                Response response = responses.apply(band);
                return new Channel(response, response);
            };
            return new AxisBank(1 << level, channels, length, 1 << level, true, NEGLIGIBLE);
        });
    }
}
