/** HTTP: controllers, filters, error answers and settings. */
@NullMarked
package org.framelet.web;

import org.jspecify.annotations.NullMarked;
