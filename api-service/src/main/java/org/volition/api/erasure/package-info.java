/** Erases things with all that belongs to them, and sweeps up what a crash left behind. */
@NullMarked
package org.volition.api.erasure;

import org.jspecify.annotations.NullMarked;
