/**
 * How each kind of device is spoken to. A new kind implements {@link
 * org.volition.actuator.driver.Driver}.
 */
@NullMarked
package org.volition.actuator.driver;

import org.jspecify.annotations.NullMarked;
