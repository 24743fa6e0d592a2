/** Models of noise, and their estimation from the data. */
@NullMarked
package org.framelet.restoration.noise;

import org.jspecify.annotations.NullMarked;
