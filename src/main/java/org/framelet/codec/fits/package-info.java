/** FITS files, after version 4.0 of the standard. The library spells cards and checksums; samples are streamed here. */
@NullMarked
package org.framelet.codec.fits;

import org.jspecify.annotations.NullMarked;
