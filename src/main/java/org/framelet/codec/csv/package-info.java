/** Tables of text, as spreadsheets and instruments save them. */
@NullMarked
package org.framelet.codec.csv;

import org.jspecify.annotations.NullMarked;
