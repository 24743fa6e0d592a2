/** Finding a blur from the picture alone, and putting a given kernel right. */
@NullMarked
package org.framelet.restoration.blur;

import org.jspecify.annotations.NullMarked;
