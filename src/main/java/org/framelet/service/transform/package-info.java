/** The operations that analyze, synthesize and describe, and the documents that they exchange. */
@NullMarked
package org.framelet.service.transform;

import org.jspecify.annotations.NullMarked;
