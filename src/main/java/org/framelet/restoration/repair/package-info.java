/** The mathematics of those repairs that are not denoising or inverse problems. */
@NullMarked
package org.framelet.restoration.repair;

import org.jspecify.annotations.NullMarked;
