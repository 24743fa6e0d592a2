package org.framelet.frames;

import static org.framelet.array.InvalidInputException.requireRange;

import java.util.List;
import java.util.Map;
import org.framelet.array.TableCache;
import org.framelet.frames.bank.VmrBank;

/** The frame of {@link VmrBank}, for the B-spline of an order. It is designed on first use and then cached. */
public record VmrFrame(int order, int moments) implements BankFrame {
    private static final int MOST_ORDER = 12;
    private static final TableCache<VmrFrame, VmrBank> DESIGNS = new TableCache<>(bank -> 32768);

    static final Family FAMILY = new Family(
            "vmr",
            "Maximum vanishing moment frame",
            "A tight B-spline frame whose two framelets have as many vanishing moments as the order allows, and minimum support.",
            List.of(
                    Parameter.integer("order", "L, the order of the B-spline.", 2, MOST_ORDER)
                            .orElse(4),
                    Parameter.integer(
                            "moments",
                            "Vanishing moments of both framelets; at most, and by default, the order.",
                            1,
                            MOST_ORDER)),
            arguments -> new VmrFrame(
                    arguments.integer("order"), arguments.integerOr("moments", arguments.integer("order"))));

    public VmrFrame {
        requireRange("frame.order", order, 2, MOST_ORDER);
        requireRange("frame.moments", moments, 1, order);
    }

    @Override
    public VmrBank bank() {
        return DESIGNS.get(this, frame -> new VmrBank(order, moments));
    }

    @Override
    public int channels() {
        return 3;
    }

    @Override
    public Map<String, Object> toMap() {
        return Arguments.map(FAMILY, "order", order, "moments", moments);
    }
}
