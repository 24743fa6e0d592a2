/** Reads a request's options and files. */
@NullMarked
package org.framelet.service.request;

import org.jspecify.annotations.NullMarked;
