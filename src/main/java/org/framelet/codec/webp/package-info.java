/** WebP files. Lossy ones are decoded here, because the ImageIO plug-in is off by three levels on average. */
@NullMarked
package org.framelet.codec.webp;

import org.jspecify.annotations.NullMarked;
