/** How data is degraded (blur, lost samples, boundary), and how a result is compared with a reference. */
@NullMarked
package org.framelet.restoration.model;

import org.jspecify.annotations.NullMarked;
