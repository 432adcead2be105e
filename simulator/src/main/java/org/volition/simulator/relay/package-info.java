/**
 * Emulated Wi-Fi relays, which answer HTTP on loopback as their makers' documents describe. None
 * was compared with a real one.
 */
@NullMarked
package org.volition.simulator.relay;

import org.jspecify.annotations.NullMarked;
