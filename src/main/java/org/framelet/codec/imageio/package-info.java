/** The formats whose pixels an ImageIO plug-in decodes: JPEG, BMP, GIF, PNM and WebP. */
@NullMarked
package org.framelet.codec.imageio;

import org.jspecify.annotations.NullMarked;
