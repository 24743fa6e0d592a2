/** Snapshot hyperspectral imaging: a cube is dispersed onto one sensor image, and recovered from it. */
@NullMarked
package org.framelet.spectral;

import org.jspecify.annotations.NullMarked;
