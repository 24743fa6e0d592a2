/** The operations that restore, degrade and compare data. */
@NullMarked
package org.framelet.service.restore;

import org.jspecify.annotations.NullMarked;
