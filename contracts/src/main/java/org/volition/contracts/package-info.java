/**
 * What the services say to each other, and the topics they say it on. Nothing here knows of Kafka
 * or Spring, so any program can use it.
 */
@NullMarked
package org.volition.contracts;

import org.jspecify.annotations.NullMarked;
