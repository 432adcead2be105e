/** Blinks, and the deliberate doubles and triples that stand out from natural ones. */
@NullMarked
package org.volition.dsp.blink;

import org.jspecify.annotations.NullMarked;
