/** Reads files by their content and answers in the same format: the entry points for data, masks and kernels. */
@NullMarked
package org.framelet.codec;

import org.jspecify.annotations.NullMarked;
