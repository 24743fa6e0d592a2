/** The one path that every operation takes: plan, admission, computation, answer. */
@NullMarked
package org.framelet.service.pipeline;

import org.jspecify.annotations.NullMarked;
