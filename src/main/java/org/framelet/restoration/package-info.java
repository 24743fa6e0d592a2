/** Restoration of images and signals: the entry point, its settings, and the choice of method. */
@NullMarked
package org.framelet.restoration;

import org.jspecify.annotations.NullMarked;
