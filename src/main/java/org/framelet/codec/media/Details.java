package org.framelet.codec.media;

/** What a file holds besides its samples, kept so that the answer can hold it too. Each kind of file has its own. */
public interface Details {
    /** A bare array. */
    Details NONE = new Details() {};
}
