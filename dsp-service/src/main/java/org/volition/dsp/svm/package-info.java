/**
 * The published three-class support vector machine, which tells open eyes, closed eyes and double
 * blinks apart.
 */
@NullMarked
package org.volition.dsp.svm;

import org.jspecify.annotations.NullMarked;
