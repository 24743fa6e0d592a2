/** What the picture formats share: orientation, palettes, colour profile and resolution. */
@NullMarked
package org.framelet.codec.picture;

import org.jspecify.annotations.NullMarked;
