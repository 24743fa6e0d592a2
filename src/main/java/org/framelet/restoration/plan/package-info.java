/** The steps of a restoration, how they are chosen from a diagnosis, and what they cost. */
@NullMarked
package org.framelet.restoration.plan;

import org.jspecify.annotations.NullMarked;
