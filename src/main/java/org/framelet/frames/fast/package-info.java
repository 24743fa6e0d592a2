/** The transforms in single precision, on preallocated rows that the JIT vectorises: what the solvers iterate on. */
@NullMarked
package org.framelet.frames.fast;

import org.jspecify.annotations.NullMarked;
