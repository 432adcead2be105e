/**
 * acquisition-service: opens each session's source and publishes its samples. This package connects
 * the sources to Kafka and to the clock.
 */
@NullMarked
package org.volition.acquisition;

import org.jspecify.annotations.NullMarked;
