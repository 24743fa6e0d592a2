/** The entry point. */
@NullMarked
package org.framelet;

import org.jspecify.annotations.NullMarked;
