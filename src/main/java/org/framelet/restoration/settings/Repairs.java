package org.framelet.restoration.settings;

import java.util.Set;

/**
 * The repairs that the caller wants besides the removal of noise.
 *
 * @param automatic whether to repair what is clearly damage
 * @param named the repairs to make even on thin evidence
 */
public record Repairs(boolean automatic, Set<Damage> named) {
    public static final Repairs AUTOMATIC = new Repairs(true, Set.of());
    public static final Repairs NONE = new Repairs(false, Set.of());

    public Repairs {
        named = Set.copyOf(named);
    }

    public static Repairs only(Damage... kinds) {
        return new Repairs(false, Set.of(kinds));
    }

    public boolean names(Damage kind) {
        return named.contains(kind);
    }
}
