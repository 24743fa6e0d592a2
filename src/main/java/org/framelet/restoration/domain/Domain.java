package org.framelet.restoration.domain;

import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Shape;

/** A change of variable in which data is restored. Either direction may overwrite its planes, and NaN stays NaN. */
public interface Domain {
    /** The data as it is. */
    Domain PLAIN = new Domain() {};

    default Plane[] enter(Plane[] planes, Execution execution) {
        return planes;
    }

    default Plane[] leave(Plane[] planes, Execution execution) {
        return planes;
    }

    /** The shape of the planes in this domain. */
    default Shape shapeOf(Shape outside) {
        return outside;
    }
}
