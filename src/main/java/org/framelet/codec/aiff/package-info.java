/** AIFF and AIFF-C files. */
@NullMarked
package org.framelet.codec.aiff;

import org.jspecify.annotations.NullMarked;
