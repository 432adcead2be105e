/** The raised brow. Its classifier is in {@link org.volition.dsp.muscle}. */
@NullMarked
package org.volition.dsp.brow;

import org.jspecify.annotations.NullMarked;
