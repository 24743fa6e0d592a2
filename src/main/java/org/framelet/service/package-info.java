/** What every operation shares: limits, refusals and the JSON dialect. Nothing here knows of servlets. */
@NullMarked
package org.framelet.service;

import org.jspecify.annotations.NullMarked;
