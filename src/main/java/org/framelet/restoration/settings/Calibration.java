package org.framelet.restoration.settings;

import java.util.HashMap;
import java.util.Map;

/** A value for each {@link Constant}. The service uses the fitted ones, and refitting tries others. Immutable. */
public record Calibration(Map<Constant, Double> changes) {
    public static final Calibration FITTED = new Calibration(Map.of());

    public Calibration {
        changes = Map.copyOf(changes);
    }

    public double get(Constant constant) {
        return changes.getOrDefault(constant, constant.fitted());
    }

    public Calibration with(Constant constant, double value) {
        Map<Constant, Double> changed = new HashMap<>(changes);
        changed.put(constant, value);
        return new Calibration(changed);
    }
}
