/** Sample arrays, boundaries, and the threads and cancellation that all numerical code shares. */
@NullMarked
package org.framelet.array;

import org.jspecify.annotations.NullMarked;
