/**
 * The routes that register relays. A device's password is stored for its actuator, and never given
 * back.
 */
@NullMarked
package org.volition.api.device;

import org.jspecify.annotations.NullMarked;
