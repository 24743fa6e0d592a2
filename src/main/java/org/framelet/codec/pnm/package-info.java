/** The Netpbm formats: PBM, PGM, PPM, PAM and PFM. */
@NullMarked
package org.framelet.codec.pnm;

import org.jspecify.annotations.NullMarked;
