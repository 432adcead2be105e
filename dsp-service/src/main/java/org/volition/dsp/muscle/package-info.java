/**
 * The classifier that the clench and the raised brow share. Both are bursts of muscle activity, so
 * each is learned against the other, and against everyday movement.
 */
@NullMarked
package org.volition.dsp.muscle;

import org.jspecify.annotations.NullMarked;
