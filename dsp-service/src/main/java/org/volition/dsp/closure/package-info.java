/**
 * Detects closing and opening the eyes, from the alpha rhythm at the back of the head. It has the
 * family, the first release's method and five published ones.
 */
@NullMarked
package org.volition.dsp.closure;

import org.jspecify.annotations.NullMarked;
