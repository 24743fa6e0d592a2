/** WAV files. */
@NullMarked
package org.framelet.codec.wav;

import org.jspecify.annotations.NullMarked;
