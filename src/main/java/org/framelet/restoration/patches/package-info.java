/** Finding, gathering and aggregating groups of similar patches. */
@NullMarked
package org.framelet.restoration.patches;

import org.jspecify.annotations.NullMarked;
