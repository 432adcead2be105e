/** Gaze control, in which a glance proposes a direction and a second gesture confirms it. */
@NullMarked
package org.volition.decision.gaze;

import org.jspecify.annotations.NullMarked;
