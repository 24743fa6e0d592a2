package org.framelet.restoration.diagnosis;

import java.util.Optional;

/** Looks for one kind of damage, and changes nothing. */
@FunctionalInterface
interface Detector {
    Optional<? extends Finding> examine(Subject subject);
}
