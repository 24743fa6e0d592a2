package org.framelet.codec.media;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file holds besides its samples, kept so that the answer can hold it too. Each kind of file has its own. */
public interface Details {
    /** A bare array. */
    Details NONE = new Details() {};

    /** The cells without data, or null if the file declares no value for such. */
    default @Nullable Blanks blanks() {
        return null;
    }

    default Timeline timeline() {
        return Timeline.NONE;
    }

    /** Warnings about what an answer in this format, or for null in JSON, has no place for. */
    default List<String> lostIn(@Nullable Format answer) {
        return List.of();
    }
}
