/** What the sound formats share. */
@NullMarked
package org.framelet.codec.sound;

import org.jspecify.annotations.NullMarked;
