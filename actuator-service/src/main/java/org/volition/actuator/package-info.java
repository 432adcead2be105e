/**
 * actuator-service: carries commands to the devices of one node. This package connects the guard
 * and the drivers to Kafka and to the clock.
 */
@NullMarked
package org.volition.actuator;

import org.jspecify.annotations.NullMarked;
