/** The mathematics of repairing recordings and measurements. A line is an array of floats in working units. */
@NullMarked
package org.framelet.restoration.signal;

import org.jspecify.annotations.NullMarked;
