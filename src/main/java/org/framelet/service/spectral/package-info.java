/** The operations of snapshot hyperspectral imaging. */
@NullMarked
package org.framelet.service.spectral;

import org.jspecify.annotations.NullMarked;
