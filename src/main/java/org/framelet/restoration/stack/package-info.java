/** What the planes of a stack share: across depth and time, and across the bands of a cube. */
@NullMarked
package org.framelet.restoration.stack;

import org.jspecify.annotations.NullMarked;
