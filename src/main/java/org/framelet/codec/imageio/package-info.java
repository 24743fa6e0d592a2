/** The formats whose pixels an ImageIO plug-in decodes: JPEG, BMP and GIF. */
@NullMarked
package org.framelet.codec.imageio;

import org.jspecify.annotations.NullMarked;
