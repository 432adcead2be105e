/** The wheelchair, which moves only while it is unlocked. */
@NullMarked
package org.volition.decision.wheelchair;

import org.jspecify.annotations.NullMarked;
