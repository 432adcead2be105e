/**
 * Detects shut eyes from both of their signs: the step that the lids make at electrodes near the
 * eyes, and the alpha rhythm. It has the default method for eye closure, and the long blink.
 */
@NullMarked
package org.volition.dsp.eyes;

import org.jspecify.annotations.NullMarked;
