/** What is wrong with data: one detector for each kind of damage, and its findings. */
@NullMarked
package org.framelet.restoration.diagnosis;

import org.jspecify.annotations.NullMarked;
