/** The switch. Closing the eyes toggles a device, holds it on, or turns it on for a time. */
@NullMarked
package org.volition.decision.switching;

import org.jspecify.annotations.NullMarked;
