/** What every format shares: decoded media, sample depths, options and the conversion between depths. */
@NullMarked
package org.framelet.codec.media;

import org.jspecify.annotations.NullMarked;
