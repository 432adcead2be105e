/** The brain-wave lock, whose password is a sequence of timed mental states. */
@NullMarked
package org.volition.decision.lock;

import org.jspecify.annotations.NullMarked;
