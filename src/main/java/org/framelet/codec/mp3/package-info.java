/** MP3 files: layer III of MPEG-1, 2 and 2.5. */
@NullMarked
package org.framelet.codec.mp3;

import org.jspecify.annotations.NullMarked;
