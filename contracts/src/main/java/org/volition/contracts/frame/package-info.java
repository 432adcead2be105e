/** What the DSP service makes of a signal: quality, features, evidence and gestures. */
@NullMarked
package org.volition.contracts.frame;

import org.jspecify.annotations.NullMarked;
