/** Decides which requests run now, which wait and which are refused. */
@NullMarked
package org.framelet.service.admission;

import org.jspecify.annotations.NullMarked;
