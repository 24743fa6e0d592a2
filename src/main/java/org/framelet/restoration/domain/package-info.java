/** Changes of variable after which unusual noise is ordinary. */
@NullMarked
package org.framelet.restoration.domain;

import org.jspecify.annotations.NullMarked;
