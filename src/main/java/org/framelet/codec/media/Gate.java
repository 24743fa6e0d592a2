package org.framelet.codec.media;

import java.util.function.Function;
import org.framelet.array.Cost;
import org.framelet.array.Execution;

/** Admits the work of opening a file whose shape shows only once all of it is read, as a table's does. */
public interface Gate {
    /** Admits anything at once. */
    Gate OPEN = new Gate() {
        @Override
        public <T> T admit(Cost cost, Function<Execution, T> work) {
            return work.apply(Execution.serial());
        }
    };

    /** Runs the work when there is room for it, and frees that room afterwards. Throws if there can be none. */
    <T> T admit(Cost cost, Function<Execution, T> work);
}
