/** NumPy's array files. */
@NullMarked
package org.framelet.codec.npy;

import org.jspecify.annotations.NullMarked;
