/** Negotiates and writes answers and their reports. */
@NullMarked
package org.framelet.service.answer;

import org.jspecify.annotations.NullMarked;
