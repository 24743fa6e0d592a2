/** Iterative solvers for blur and lost samples, and the tiles that they run on. */
@NullMarked
package org.framelet.restoration.solve;

import org.jspecify.annotations.NullMarked;
