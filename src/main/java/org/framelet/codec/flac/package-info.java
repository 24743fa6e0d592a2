/** FLAC files, after RFC 9639. The Java ports of libFLAC are no longer kept, and stop at 24 bits. */
@NullMarked
package org.framelet.codec.flac;

import org.jspecify.annotations.NullMarked;
