/** What a caller can ask of a restoration, and the constants that were fitted to data. */
@NullMarked
package org.framelet.restoration.settings;

import org.jspecify.annotations.NullMarked;
